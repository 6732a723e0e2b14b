# What can be wrong with a file's text, and with the records in it.

## Syntax

record-lost = record #{ $number } is lost: { $cause }
record-unfinished = it is not finished; an apostrophe, a parenthesis or the `;` is missing
record-repeated = #{ $number } is defined a second time; this record is lost
expected-found = expected { $wanted }, found `{ $found }`
expected-line-ends = expected { $wanted }, but the line ends
expected-file-ends = expected { $wanted }, but the file ends
# Any other $what is a sign, such as `;`.
token-wanted =
    { $what ->
        [value] a value
        [number] a number
        [exponent] the digits of an exponent
        [instance-number] an instance number after `#`
        [separator] `,` or `)`
        [typed-end] `)` after the typed value
        [enumeration] an enumeration value after `.`
        [enumeration-end] `.` after the enumeration value
        [hexadecimal] a hexadecimal digit or `"`
        [entity] an entity name
        [header-entity] a header entity
        [record] a record such as `#1=IFCWALL(...);`
       *[sign] { $what }
    }
nested-too-deep = lists are nested more than { $most } deep
number-too-large = the instance number does not fit in 64 bits
comment-open = this comment is never closed, which hides the rest of the file
comment-overruns = this comment is not closed before the next one opens, which hides the records between
string-open = this string is never closed
string-overruns = this string is not closed before the next record starts
problems-cut-short = after { $most } such problems, those from here on are not listed

## Tokens and text

lower-case = keywords are written in lower case; the standard asks for upper case
lower-case-in-number = a number is written with lower-case letters; the standard asks for upper case, as in `1.E-05`
real-form = a real number needs a digit and then a decimal point, as in `0.5` or `1.E-5`
binary-form = a binary value starts with its count of unused bits, 0 to 3
instance-zero = instance numbers start at 1
stray-semicolon = this `;` ends no record
raw-text = strings hold characters outside printable ASCII, read here as { $encoding }; the standard asks for escapes such as `\X2\00E4\X0\`
code-page-in-escapes = the escapes `\S\` and `\X\` hold the bytes of another code page than Latin-1, read here as { $encoding }; the standard asks for escapes such as `\X2\58C1\X0\`
code-page-doubtful = the rule reads text that was taken for { $encoding }, which is a guess; if names look garbled, give the right code page with --encoding
stray-backslash = a backslash in this string starts no valid escape; a backslash itself is written `\\`, and hexadecimal digits are in upper case
saved-as-unicode = the file is saved as { $encoding }; the standard asks for plain ASCII
saved-with-mark = the file is saved as UTF-8 with a byte-order mark; the standard asks for plain ASCII

## Sections

mark-missing = `{ $mark };` is missing before this
mark-missing-before-records = `{ $mark };` is missing before the first record
section-goes-on = the section goes on after this `ENDSEC;`
file-cut-short = the file ends without `END-ISO-10303-21;`, so it was cut short; export or copy it again
records-after-end = records after `END-ISO-10303-21;` are not read
bytes-after-end = there are bytes after `END-ISO-10303-21;`
archive-unused = the archive also holds { $names }, { $what ->
        [rules] and rules in an archive are not applied, so unpack it and give them with --ids or --rules
        [models] and only .ifc files in an archive are checked, so unpack it and check the rest apart
       *[other] and only .ifc files in an archive are read
    }

## The header's entities

header-statement-misplaced = this statement is out of place in the header
header-entity-unknown = { $keyword } is no header entity; one's own start with `!`
header-entity-misplaced = { $keyword } is out of place; the header starts with one FILE_DESCRIPTION, one FILE_NAME and one FILE_SCHEMA
header-entity-missing = the header has no { $keyword }
header-field-count =
    { $keyword } has { $found ->
        [one] 1 field
       *[other] { $found } fields
    }, needs { $needed }: { $names }
header-field-form = the { $name } of { $keyword } must be { $needed }
header-needs-width = at most { $width } characters long
header-needs-string = a string, `''` if there is nothing to say
header-needs-members = a list in which each member is { $needed }
header-needs-list = a list of one or more strings, `('')` if there is nothing to say

## Schemas

draft-schema = { $own } is not an official release; the model is read by that schema, under the rules for { $rules }
stand-in-schema = { $own } is not an official release; the model is read as { $used }, which fits it best
draft-may-allow = the findings break { $used }, but { $own } may allow them

## Instances. Each goes on from the name of one.

problem-of-instance = { $instance } { $problem }
complex-instance = combines several entities, which IFC does not allow
entity-unknown = is not an entity of { $schema }
entity-of-other-schema = is not an entity of { $schema }, but of { $other }
refers-to-lost = refers to #{ $number }, which could not be read
refers-to-nothing = refers to #{ $number }, which does not exist
reference-cycle = is part of a reference cycle: { $last } refers back to it
refers-to-itself = is a reference cycle: it refers to itself

## Why a rule is undecided

misread-count =
    the rule reads { $instance } on line { $line }, which has { $found ->
        [one] 1 attribute
       *[other] { $found } attributes
    } where { $schema } has { $needed }, so that one may be taken for another
misread-entity = the rule reads { $instance } on line { $line }, which is not an entity of { $schema }
misread-value = the rule reads { $attribute } of { $instance } on line { $line }, and { $value } is not a value of its type
misread-in-model = in { $model }, { $misread }
