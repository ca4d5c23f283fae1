; Where two patterns capture one node, the later one wins.

(comment) @comment
(integer) @number
(variable) @variable
(identifier) @constant

(atom predicate: (identifier) @function)
(function_term function: (identifier) @constructor)

(type_declaration name: (identifier) @type)
(typed_variable type: (identifier) @type)
(quantified_term type: (identifier) @type)
(binding type: (identifier) @type)
(set_expression (identifier) @type)

["const" "type" "where" "in" "if" "maybe" "every" "some"] @keyword
["not" "and" "or"] @keyword.operator

["+" "-" "*" "/" "%" "\\" "<" "<=" ">" ">=" "=" "!=" ".."] @operator
["(" ")" "{" "}" "|"] @punctuation.bracket
["," "."] @punctuation.delimiter
