/**
 * @file The grammar of L, a typed logic language whose rules read like English.
 * @license MIT
 *
 * It accepts a little more than L where a later check gives a better message than a parse error would: a quantifier
 * or a variable in any term, a comparison in a head, `not` before a group, a term where a set belongs.
 * Chains of one operator level are flat, so that a long sentence is not a deep tree.
 */

/* global grammar, seq, choice, optional, repeat, repeat1, field, token */

const KEYWORDS = ['const', 'type', 'where', 'in', 'every', 'some', 'not', 'and', 'or', 'if', 'maybe'];

/** ASCII and Unicode spaces and line ends, the zero-width space and the byte-order mark. */
const WHITE_SPACE = /[\t-\r \u0085\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]/;

const commaSeparated = (rule) => seq(rule, repeat(seq(',', rule)));
const chain = (operand, operator) => seq(operand, repeat1(seq(operator, operand)));

export default grammar({
  name: 'l',

  extras: ($) => [WHITE_SPACE, $.comment],

  word: ($) => $.identifier,

  reserved: { global: () => KEYWORDS },

  supertypes: ($) => [$._sentence, $._term],

  // Each of these would cost the parser one more node for every statement, atom or term.
  inline: ($) => [$._statement, $._conjunct, $._disjunct, $._factor, $._addend, $._arguments, $._set_operand],

  conflicts: ($) => [
    // `(a)` is a sentence in `(a) or b` and a term in `(a) < b`. Only what follows the bracket tells.
    [$.atom, $._term],
    // The same for `(f(1)) or b` and `(f(1)) = b`.
    [$.atom, $.function_term],
  ],

  rules: {
    source_file: ($) => repeat($._statement),

    _statement: ($) => choice($.const_declaration, $.type_declaration, $.rule),

    const_declaration: ($) => seq('const', field('name', $.identifier), '=', field('value', $._term), '.'),

    type_declaration: ($) => seq('type', field('name', $.identifier), '=', field('value', $.set_expression), '.'),

    rule: ($) =>
      seq(
        field('head', choice($._sentence, $.maybe_construct, $.cardinality_constraint)),
        optional(seq('if', field('body', $._sentence))),
        '.',
      ),

    maybe_construct: ($) => seq('maybe', field('atom', $.atom)),

    cardinality_constraint: ($) =>
      seq(field('lower', $._term), '<=', '|', '{', field('atom', $.atom), '}', '|', '<=', field('upper', $._term)),

    // Sentences

    _sentence: ($) => choice($.disjunction, $._disjunct),
    _disjunct: ($) => choice($.conjunction, $._conjunct),
    _conjunct: ($) => choice($.atom, $.comparison, $.negation, $.parenthesized_sentence),

    disjunction: ($) => chain($._disjunct, 'or'),
    conjunction: ($) => chain($._conjunct, choice('and', ',')),
    negation: ($) => seq('not', field('operand', $._conjunct)),
    parenthesized_sentence: ($) => seq('(', $._sentence, ')'),

    atom: ($) => seq(field('predicate', $.identifier), optional(choice($._arguments, seq('(', ')')))),

    comparison: ($) =>
      seq(field('left', $._term), field('operator', choice('<', '<=', '>', '>=', '=', '!=')), field('right', $._term)),

    // Terms

    _term: ($) => choice($.sum, $._addend),
    _addend: ($) => choice($.product, $._factor),
    _factor: ($) =>
      choice(
        $.integer,
        $.identifier,
        $.variable,
        $.typed_variable,
        $.quantified_term,
        $.function_term,
        $.minus_term,
        $.parenthesized_term,
      ),

    sum: ($) => chain($._addend, field('operator', choice('+', '-'))),
    product: ($) => chain($._factor, field('operator', choice('*', '/', '%'))),
    minus_term: ($) => seq('-', field('operand', $._factor)),
    parenthesized_term: ($) => seq('(', $._term, ')'),

    function_term: ($) => seq(field('function', $.identifier), $._arguments),
    _arguments: ($) => seq('(', commaSeparated(field('argument', $._term)), ')'),

    typed_variable: ($) =>
      seq(
        optional(field('quantifier', choice('some', 'every'))),
        field('type', $.identifier),
        field('name', $.variable),
      ),

    quantified_term: ($) => seq(field('quantifier', choice('some', 'every')), field('type', $.identifier)),

    // Sets

    // One chain with no precedence: in `a + X where X in t` the `+` is a union if `a` names a type and a sum if not,
    // so only a reader who knows the declarations can group it.
    set_expression: ($) =>
      seq(
        $._set_operand,
        optional($.where_clause),
        repeat(seq(field('operator', choice('+', '*', '\\', '-', '/', '%')), $._set_operand, optional($.where_clause))),
      ),

    _set_operand: ($) =>
      choice(
        $.set_list,
        $.set_range,
        $.parenthesized_set,
        $.identifier,
        $.integer,
        $.variable,
        $.typed_variable,
        $.quantified_term,
        $.function_term,
        $.minus_term,
      ),

    set_list: ($) => seq('{', optional(commaSeparated(field('member', $._term))), '}'),
    set_range: ($) => seq('{', field('low', $._term), '..', field('high', $._term), '}'),
    parenthesized_set: ($) => seq('(', $.set_expression, ')'),
    where_clause: ($) => seq('where', commaSeparated($.binding)),
    binding: ($) => seq(field('variable', $.variable), 'in', field('type', $.identifier)),

    // Tokens

    identifier: () => /[a-z][A-Za-z0-9_]*/,
    variable: () => /[A-Z][A-Za-z0-9_]*/,
    integer: () => /[0-9]+/,
    comment: () => token(choice(/\/\/[^\r\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  },
});
