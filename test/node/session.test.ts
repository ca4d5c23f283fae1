import { readFileSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eventually, newSession, temporaryFolder } from './file-helpers.ts';

async function openOne(content: string | Uint8Array = 'a.\n') {
  const folder = temporaryFolder({ 'a.l': content, 'other.l': 'other.' });
  const { session, events } = newSession(folder.path('config'), [folder.path('a.l')]);
  const [{ id }] = (await session.start()).files;
  return { ...folder, session, events, id };
}

const changedTo = (text: string) => ({ kind: 'changed', file: expect.objectContaining({ text }) });

test('opens what it can at launch, each file once, with a message for the rest', async () => {
  const { root, path } = temporaryFolder({ 'a.l': 'a.\r\n' });
  symlinkSync('a.l', path('link.l'));
  const { files, errors } = await newSession(path('config'), [
    path('a.l'),
    path('no.l'),
    root,
    path('link.l'),
  ]).session.start();
  expect(files).toMatchObject([{ name: 'a.l', text: 'a.\n', format: 'UTF-8, CRLF' }]);
  expect(errors).toEqual([`${path('no.l')} does not exist.`, `${root} is a folder, not a file.`]);
});

describe('saving', () => {
  test('keeps the encoding and the line ends', async () => {
    const { session, id, path } = await openOne(Buffer.from('\ufeffa.\r\n', 'utf16le'));
    await session.save(id, 'a.\nb.\n');
    expect(readFileSync(path('a.l'))).toEqual(Buffer.from('\ufeffa.\r\nb.\r\n', 'utf16le'));
  });

  test('does not touch an unchanged file', async () => {
    const { session, id, path } = await openOne('a.\r\nb.\nc.\r');
    const before = statSync(path('a.l'));
    await session.save(id, 'a.\nb.\nc.\n');
    expect(statSync(path('a.l'))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  });

  test('refuses once over a change that the window has not heard of, and tells of it', async () => {
    const { session, id, events, write, read } = await openOne();
    write('a.l', 'theirs.');
    await expect(session.save(id, 'mine.')).rejects.toThrow('another program has changed it');
    expect([read('a.l'), events]).toEqual(['theirs.', [changedTo('theirs.')]]);
    await session.save(id, 'mine.');
    expect(read('a.l')).toBe('mine.');
  });

  test('lands in order', async () => {
    const { session, id, read } = await openOne();
    await Promise.all(['one.', 'two.', 'three.'].map((text) => session.save(id, text)));
    expect(read('a.l')).toBe('three.');
  });

  test('text that the encoding cannot hold leaves the file alone, and Save as keeps it', async () => {
    const bytes = Buffer.from('// caf\xe9\r\n', 'latin1');
    const { session, id, path, read } = await openOne(bytes);
    await expect(session.save(id, '// λ\n')).rejects.toThrow('Windows-1252 cannot hold');
    expect(readFileSync(path('a.l'))).toEqual(bytes);
    expect((await session.saveAs(path('a.l'), '// λ\n', id)).id).toBe(id);
    await session.save(id, '// λμ\n');
    expect(read('a.l')).toBe('// λμ\r\n');
  });

  test('takes no path in place of an id', async () => {
    const { session, path } = await openOne();
    await expect(session.read(path('other.l'))).rejects.toThrow('not open');
    await expect(session.save(path('other.l'), '')).rejects.toThrow('not open');
  });
});

describe('watching', () => {
  test('sees writes in place and saves by rename, but not its own', async () => {
    const { session, id, events, write, path } = await openOne();
    await session.save(id, 'mine.');
    write('a.l', 'one.');
    await expect.poll(() => events, eventually).toEqual([changedTo('one.')]);
    for (const text of ['two.', 'three.']) {
      renameSync(path('a.l'), path('a.l~'));
      write('a.l', text);
      await expect.poll(() => events.at(-1), eventually).toEqual(changedTo(text));
    }
    expect(events).toHaveLength(3);
  });

  test('sees a file go and come back, and can save one that is gone', async () => {
    const { session, id, events, write, read, path } = await openOne();
    rmSync(path('a.l'));
    await expect.poll(() => events, eventually).toEqual([{ kind: 'removed', id }]);
    write('a.l', 'a.\n');
    await expect.poll(() => events.at(-1), eventually).toEqual(changedTo('a.\n'));
    rmSync(path('a.l'));
    await session.save(id, 'back.');
    expect(read('a.l')).toBe('back.');
  });

  test('ends when the file is closed', async () => {
    const { session, id, events, write, path } = await openOne();
    await session.open(path('other.l'));
    await session.close(id);
    write('a.l', 'unseen.');
    for (const text of ['one.', 'two.']) {
      write('other.l', text);
      await expect.poll(() => events.at(-1), eventually).toEqual(changedTo(text));
    }
    expect(events).toHaveLength(2);
  });
});

test('recent files are remembered, newest first, until they are found to be gone', async () => {
  const { session, path } = await openOne();
  await session.open(path('other.l'));
  const next = newSession(path('config')).session;
  const { recent } = await next.start();
  expect(recent.map(({ name }) => name)).toEqual(['other.l', 'a.l']);
  expect((await next.read(recent[1].id)).text).toBe('a.\n');
  rmSync(path('other.l'));
  await expect(next.read(recent[0].id)).rejects.toThrow('does not exist');
  expect((await next.start()).recent).toMatchObject([{ name: 'a.l' }]);
});

test('files open and save even if the config folder cannot be written', async () => {
  const { path, read } = temporaryFolder({ 'a.l': 'a.', config: 'a file in the way' });
  const { session } = newSession(path('config'), [path('a.l')]);
  await session.save((await session.start()).files[0].id, 'b.');
  expect(read('a.l')).toBe('b.');
  await expect(session.saveDraft({ key: 'k', name: 'a.l', text: '' })).rejects.toThrow('cannot keep unsaved text');
});
