/* The state and the helpers that the parts of the parser share.
 *
 * Nothing that is written can be dropped. The parser moves on in only two ways: parser_skip(),
 * which asserts that the token is punctuation or a keyword, and parser_take…(), which make a leaf
 * of it. Each node must then be added to a parent, which is asserted when the parse ends. To look
 * ahead, copy the lexer.
 *
 * A function that returns a node returns NULL after an error. */
#pragma once

#include "language/syntax.h"

/* What the brackets round the token make of it. */
typedef struct {
    int depth;
    bool commas_separate; /* 2,5 is two numbers */
    bool blanks_separate; /* [1 -2] has two entries */
    bool signs_separate;  /* and so has [1 − 2 3] three */
    bool in_matrix;       /* a line's end or a cell's ends an entry */
    bool in_bars;
    bool in_indices;
} Context;

#define IN_INDICES ((Context){.commas_separate = true, .in_indices = true})

/* What has been seen of the statement that is being read. */
typedef struct {
    int start;
    bool is_objective;
    bool is_definition;
    bool is_past_relation;
    bool has_subject; /* a side that only names variables */
    bool has_list;
    bool has_variables;
    bool has_variables_on_left; /* of its latest relation */
    int n_functions;            /* that the token is in */
    guint32 subscripts;         /* a bit for each letter from a to z that may be an index */
} Statement;

typedef struct {
    Lexer lexer;
    Token previous; /* the last token that was not a line's end */
    Syntax *syntax;
    Findings *findings;
    GString *name;
    int n_loose; /* nodes that have no parent yet */

    Context context;
    Statement statement;
    bool has_objective;
    Span heading; /* a comment that may have been meant to start the objective */
    bool has_rows;
    bool has_foreign_words; /* of a language that has decimal commas */
    int n_groups;           /* brackets that are open round whole statements */
    int row_number;
    bool is_reading_twice;
    bool skims;
    /* What has been learned by looking ahead, so that no stretch is scanned twice. */
    int no_relation_until;
    int title_until;
    int dashes_until;
    bool dashes_are_bullets;
} Parser;

/* parser.c */

Parser parser_start(Findings *findings);
/* The tree with that root, or NULL if there is none. */
Syntax *parser_finish(Parser *parser, Node *root);

static inline Token parser_token(const Parser *parser)
{
    return parser->lexer.token;
}

static inline bool parser_at(const Parser *parser, TokenKind kind)
{
    return parser->lexer.token.kind == kind;
}

void parser_skip(Parser *parser);
void parser_skip_newlines(Parser *parser);
bool parser_accept(Parser *parser, TokenKind kind);
bool parser_accept_keyword(Parser *parser, Keyword keyword);
/* With a period or a colon after it. */
void parser_skip_heading(Parser *parser);

Node *parser_take(Parser *parser, NodeKind kind);
Node *parser_take_name(Parser *parser);
Node *parser_take_relation(Parser *parser);
/* One leaf of all the tokens that start before the end. */
Node *parser_take_words(Parser *parser, NodeKind kind, int end);

/* A node is opened at the token, or round its first child. It gains children, and is closed. Until
 * then they are in reverse order. Any argument may be NULL, and then so is the result. */
Node *parser_open(Parser *parser, NodeKind kind);
Node *parser_wrap(Parser *parser, NodeKind kind, Node *first);
Node *parser_add(Parser *parser, Node *parent, Node *child);
Node *parser_close(const Parser *parser, Node *node);

/* Goes one level deeper, past the bracket here. Set the context back to leave. */
bool parser_enter(Parser *parser, Context context);
/* Steps over the bracket that matches the open one. */
bool parser_leave(Parser *parser, Token open, Context outer);

/* The name at the lexer, if it has been seen. */
const Symbol *parser_find(Parser *parser, const Lexer *lexer);
bool parser_is_variable(Parser *parser, const Lexer *lexer);
/* The keyword at the lexer, unless the word is already a variable's name. */
Keyword parser_keyword_at(Parser *parser, const Lexer *lexer);
Keyword parser_keyword(Parser *parser);

/* Each records the first error. The format may have one %s, for the span's text. */
Node *parser_fail(Parser *parser, Span span, const char *format);
/* Just after the last token. */
Node *parser_fail_missing(Parser *parser, const char *message);
/* Explains why the current token cannot stand where it does. */
Node *parser_fail_unexpected(Parser *parser);

/* lookahead.c */

/* Whether the name is one letter, with or without a number. */
bool lexer_at_short_name(const Lexer *lexer);
/* Whether a relation stands on the lexer's line, before anything that would end a statement. */
bool parser_sees_relation(Parser *parser, Lexer lexer);
/* Whether the bracket at the lexer holds whole statements, as in max{c'x : Ax <= b}. */
bool lexer_at_group(Lexer lexer);
/* Whether names stand at the lexer, and then a relation or a declaration: x, y >= 0. */
bool parser_sees_list(Parser *parser, Lexer lexer);
/* Whether the name has stood in the statement so far. */
bool parser_statement_has(Parser *parser, const Lexer *name);
/* Whether a sum goes on in the next line, which starts with its sign. */
bool parser_sees_wrapped_sum(Parser *parser);
/* Whether another row starts here, after a blank or an & where a comma should be. */
bool parser_at_next_row(Parser *parser);

/* expression.c */

Node *parse_expression(Parser *parser);
Node *parse_product(Parser *parser);
/* Whether the y of "x1 >= 0 y x2 >= 0" stands here. */
bool parser_at_conjunction(Parser *parser);
/* A superscript or a subscript: one character, or a sum in braces. */
Node *parse_script(Parser *parser);

/* factor.c */

Node *parse_factor(Parser *parser);
/* Whether sum(…), abs(…), max(…) or min(…) starts at the lexer. */
bool parser_at_function(Parser *parser, const Lexer *lexer);

/* matrix.c */

/* Any bracket in an expression: round a sum, or round the entries of a vector or a matrix. */
Node *parse_bracket(Parser *parser);
/* Adds the entries in the bracket here to the node, as the arguments of a function. */
Node *parse_arguments(Parser *parser, Node *function);
/* Whether lines of numbers start at the lexer, with no one bracket round them all. */
bool lexer_at_table(Lexer lexer);
Node *parse_table(Parser *parser);
bool parser_at_next_entry(Parser *parser);

/* quantifier.c */

/* Notes the letters that may be indices in a name like x_ij, or in the subscript itself. */
void parser_note_subscripts(Parser *parser, const char *name, bool is_subscript);
/* Whether "for i in …", "∀ i", ", i = 1, 2" or "(i = 1, …, n)" starts at the lexer. */
bool parser_at_quantifier(Parser *parser, Lexer lexer);
Node *parse_quantifier(Parser *parser);
/* Whether "i in" or "i =" stands at the lexer. */
bool lexer_at_binding(Lexer lexer);
/* Adds the indices that follow a sum or a maximum, in brackets or as a subscript, if there are any.
 */
Node *parse_limits(Parser *parser, Node *function);
/* Whether the name is one letter that has been a subscript in this statement. */
bool parser_at_subscript_letter(const Parser *parser, const Lexer *lexer);
/* Past "i" or "i, j". */
Lexer lexer_past_names(Lexer lexer);

/* set.c */

/* {north, south}, 1..4 or 1, 2, …, n. */
Node *parse_set(Parser *parser);

/* row.c */

/* Whether the y of "x & y >= 0" stands here. */
bool parser_at_ampersand(Parser *parser);
/* Relations or declarations, with their label and their quantifier. */
Node *parse_rows(Parser *parser);

/* label.c */

/* Whether a label starts at the lexer. If so, and colon is not NULL, sets it to the label's end. */
bool lexer_at_label(Lexer lexer, Lexer *colon);
/* Adds the label here, or the list of them, if there is one. */
Node *parse_labels(Parser *parser, Node *rows);

/* declaration.c */

/* Whether "integer", "are free", ", integer" or "∈ ℤ" starts at the lexer and is about what stands
 * before it. */
bool parser_at_declaration(Parser *parser, Lexer lexer);
/* Adds all those that stand here. */
Node *parse_declarations(Parser *parser, Node *rows);

/* [0, 5], {0, 1} or 0..60. */
Node *parse_domain(Parser *parser);
/* ∞ or −∞, if that stands here; else an expression. */
Node *parse_side(Parser *parser);

/* remark.c */

/* Whether the dash at the lexer, which starts a line, is a bullet and no minus. */
bool parser_at_bullet(Parser *parser, const Lexer *dash);
/* Where the remark like "(labour)" or "--- (3)" that ends the row here ends; else NONE. */
int parser_find_remark(Parser *parser);
/* Each adds a remark to the text, if one stands here: after a row, or before one. */
void parse_remark(Parser *parser, Node *text);
void parse_numbering(Parser *parser, Node *text);

/* title.c */

/* Adds the line here if it is words above the problem, and returns whether it was. */
bool parse_title(Parser *parser, Node *text);

/* objective.c */

/* Whether "→ max" or "(max)" starts at the lexer. */
bool parser_at_trailing_sense(Parser *parser, Lexer lexer);
bool parser_at_objective(Parser *parser, Lexer lexer);
/* Adds the objective to the text, and any rows in its subscript. */
Node *parse_objective(Parser *parser, Node *text);

/* definition.c */

/* Whether "let NAME =" starts at the lexer. */
bool lexer_at_let(Lexer lexer);
/* Whether "A = [" or its like does. */
bool lexer_at_data(Lexer lexer);
bool lexer_at_set(Lexer lexer);
/* One, from its name on. */
Node *parse_definition(Parser *parser);
/* Adds those after a "let". */
Node *parse_definitions(Parser *parser, Node *text);

/* statement.c */

/* Adds statements to the text, up to the brace that closes them or the end. */
Node *parse_statements(Parser *parser, Node *text, bool is_in_braces);
