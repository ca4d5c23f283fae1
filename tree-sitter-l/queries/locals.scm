; A variable belongs to its statement. The occurrence that gives it a type defines it.

[(rule) (type_declaration)] @local.scope

(typed_variable name: (variable) @local.definition)
(binding variable: (variable) @local.definition)

(variable) @local.reference
