  const top = 3. /* floors */
// ^ keyword
//      ^ constant
//          ^ operator
//            ^ number
//             ^ punctuation.delimiter
//                ^ comment
  type stop = floor + at(F) where F in floor.
//     ^ type
//            ^ type
//                    ^ constructor
//                      ^ punctuation.bracket
//                       ^ variable
//                          ^ keyword
//                                     ^ type
  served(floor F) if not shut(F, east) or open(every floor).
// ^ function
//       ^ type
//             ^ variable
//                ^ keyword
//                   ^ keyword.operator
//                               ^ constant
//                                             ^ keyword
//                                                   ^ type
