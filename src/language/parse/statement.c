/* A text as a sequence of statements. */
#include "language/parse/parser.h"
#include "language/patch.h"
#include "language/reader.h"

#include <string.h>

/* A row that starts with % or with "# of" is a comment, which may not have been meant. */
static void notice_labelled_comment(Parser *parser, Span comment)
{
    const char *text = parser->lexer.text + comment.start;
    if ((*text != '%' && !g_str_has_prefix(text, "# of ")) || comment.end - comment.start > 200)
        return;
    g_autofree char *line = span_text(parser->lexer.text, (Span){comment.start + 1, comment.end});
    const char *colon = strchr(line, ':');
    if (colon && parser->has_objective && layout_has_relation(colon, colon + strlen(colon)))
        findings_notice(parser->findings, NOTICE_COMMENT, (Span){comment.start, comment.start + 1},
                        _("A line that starts with “%s” is a comment, so this row is left out. To "
                          "keep it, start its label with a letter."));
}

/* Markdown's "## Maximize" is a comment. */
static void note_heading(Parser *parser, Span comment)
{
    if (parser->has_objective || parser->lexer.text[comment.start] != '#')
        return;
    const int start = comment.start + (int)strspn(parser->lexer.text + comment.start, "#");
    const Lexer word = lexer_start(parser->lexer.text, start);
    if (keyword_is_sense(word.token.phrase.keyword) &&
        (start > comment.start + 1 || lexer_peek(&word).kind <= TOKEN_COLON))
        parser->heading = (Span){comment.start, word.token.span.end};
}

static void parse_separators(Parser *parser, Node *text)
{
    while (!parser_at(parser, TOKEN_END) && token_ends_statement(parser_token(parser))) {
        if (g_str_has_prefix(lexer_spelling(&parser->lexer), LPP_OFF_MARKER)) {
            parser_add(parser, text, parser_take(parser, NODE_OFF));
            continue;
        }
        notice_labelled_comment(parser, parser_token(parser).span);
        note_heading(parser, parser_token(parser).span);
        parser_skip(parser);
    }
}

static Node *parse_branch(Parser *parser)
{
    parser_skip_newlines(parser);
    const Token open = parser_token(parser);
    if (!parser_accept(parser, TOKEN_OPEN_BRACE))
        return parser_fail(parser, open.span,
                           _("Each branch goes in braces: either { x <= 1 } or { y <= 1 }."));
    Node *branch = parse_statements(parser, parser_open(parser, NODE_TEXT), true);
    return branch && parser_leave(parser, open, parser->context) ? parser_close(parser, branch)
                                                                 : NULL;
}

static Node *parse_union(Parser *parser)
{
    const Span either = parser_token(parser).span;
    Node *choice = parser_open(parser, NODE_UNION);
    parser->has_rows = true;
    do {
        parser_skip_newlines(parser);
        parser_skip(parser);
        choice = parser_add(parser, choice, parse_branch(parser));
    } while (choice && lexer_past_newlines(parser->lexer).token.phrase.keyword == KEYWORD_OR &&
             (lexer_past_newlines(parser->lexer).token.phrase.is_reserved ||
              parser_at(parser, TOKEN_NAME)));
    if (choice && !choice->first->next)
        return parser_fail(parser, either, _("This “either” needs a second branch: or { … }."));
    return parser_close(parser, choice);
}

/* Whether a word like "where" or "con" introduces rows, rather than being the first variable of one
 * or its label. */
static bool introduces_rows(Parser *parser)
{
    const Token word = parser_token(parser);
    const Lexer next = lexer_next(parser->lexer);
    const bool is_english = word.phrase.wording == WORDING_ENGLISH;
    Lexer colon;
    if (word.phrase.is_reserved)
        return true;
    if (!is_english && lexer_at_label(parser->lexer, &colon))
        return colon.token.span.start == next.token.span.start && token_length(word) > 3 &&
               lexer_peek(&colon).kind == TOKEN_NEWLINE;
    if (next.token.kind == TOKEN_MINUS)
        return is_english || lexer_peek(&next).gap == GAP_NONE;
    return next.token.kind != TOKEN_RELATION && next.token.kind != TOKEN_PLUS &&
           next.token.kind != TOKEN_TIMES && next.token.kind != TOKEN_DIVIDE &&
           (is_english || (next.token.kind != TOKEN_COMMA && !parser_at_declaration(parser, next)));
}

/* The word here, if it is a keyword that starts a statement. */
static Keyword statement_keyword(Parser *parser)
{
    const Keyword keyword = parser_keyword(parser);
    if (keyword == KEYWORD_NONE)
        return keyword;
    const Lexer next = lexer_next(parser->lexer);
    switch (keyword) {
    case KEYWORD_BOUNDS:
    case KEYWORD_END:
        return (next.token.kind == TOKEN_COLON ? lexer_peek(&next).kind : next.token.kind) <=
                           TOKEN_PERIOD &&
                       (next.token.kind != TOKEN_COMMA || !parser_sees_list(parser, parser->lexer))
                   ? keyword
                   : KEYWORD_NONE;
    case KEYWORD_SUBJECT_TO:
    case KEYWORD_WHERE:
    case KEYWORD_AND:
        return introduces_rows(parser) ? keyword : KEYWORD_NONE;
    case KEYWORD_EITHER:
    case KEYWORD_OR:
        return parser_token(parser).phrase.is_reserved || next.token.kind == TOKEN_OPEN_BRACE
                   ? keyword
                   : KEYWORD_NONE;
    case KEYWORD_LET:
        return next.token.kind == TOKEN_NAME &&
                       !keyword_is_declaration(next.token.phrase.keyword) &&
                       !lexer_at_label(parser->lexer, NULL)
                   ? keyword
               : lexer_at_let(parser->lexer) ? keyword
                                             : KEYWORD_NONE;
    default:
        return KEYWORD_NONE;
    }
}

static bool end_statement(Parser *parser, Node *text)
{
    parse_remark(parser, text);
    const Token token = parser_token(parser);
    const Keyword keyword = token.phrase.keyword;
    if (token_ends_statement(token) || token_closes(token) || lexer_at_group(parser->lexer) ||
        (keyword != KEYWORD_NONE && keyword <= KEYWORD_LET && keyword != KEYWORD_AND_LETTER &&
         (token.phrase.is_reserved || !parser_at_next_row(parser))))
        return true;
    if (parser_at_conjunction(parser))
        return parser_accept_keyword(parser, KEYWORD_AND_LETTER);
    if (parser->statement.is_objective && parser->n_groups > 0 &&
        (parser_accept(parser, TOKEN_COLON) || parser_accept(parser, TOKEN_BAR)))
        return true;
    if (token.gap >= GAP_CELL && (token.kind == TOKEN_NAME || parser_at_next_row(parser)))
        return true;
    if (!parser_at_next_row(parser))
        return parser_fail_unexpected(parser);
    findings_notice(parser->findings, NOTICE_BLANK_SEPARATES, token.span,
                    _("A new row is read as starting here, since another relation follows. A comma "
                      "would say so."));
    return true;
}

/* A word that starts like "maximize" or "subject", with a term after it, is a slip of the pen. */
static bool check_spelling(Parser *parser)
{
    static const char *const stems[] = {"maxi", "mini", "subj", "maxm", "minm"};
    for (size_t k = 0; k < G_N_ELEMENTS(stems) && parser_at(parser, TOKEN_NAME); k++) {
        if (g_ascii_strncasecmp(lexer_spelling(&parser->lexer), stems[k], 4) != 0)
            continue;
        const Token next = lexer_peek(&parser->lexer);
        if ((next.kind == TOKEN_NAME || next.kind == TOKEN_NUMBER) &&
            !keyword_is_declaration(next.phrase.keyword) && !lexer_at_label(parser->lexer, NULL) &&
            !parser_is_variable(parser, &parser->lexer))
            return parser_fail(parser, parser_token(parser).span,
                               _("“%s” is not a keyword. A problem has “maximize” or “minimize”, "
                                 "and then “subject to”."));
    }
    return true;
}

/* In "x[t] <= 4, y[t] <= 3 for t in 1..4", the quantifier is for both. */
static void share_quantifier(const Parser *parser, const Node *rows)
{
    const Node *later = rows;
    for (Node *earlier = rows->next; earlier && earlier->kind == NODE_ROWS && !earlier->quantifier;
         earlier = earlier->next) {
        if (text_has_line_end(parser->lexer.text, (Span){earlier->span.end, later->span.start}))
            return;
        earlier->quantifier = rows->quantifier;
        later = earlier;
    }
}

static int indent_at(const char *text, int position)
{
    const Span indent = text_indent(text, position);
    return indent.end - indent.start;
}

/* A "for t in 1..4:" on a line of its own is for all the rows that are indented below it. */
static void continue_block(const Parser *parser, Node *rows)
{
    const Node *earlier = rows->next;
    while (earlier && earlier->kind == NODE_REMARK)
        earlier = earlier->next;
    const Node *quantifier = earlier && earlier->kind == NODE_ROWS ? earlier->quantifier : NULL;
    const char *text = parser->lexer.text;
    if (quantifier && !rows->quantifier && quantifier->span.end < earlier->span.end &&
        text_line_end(text, quantifier->span.end) < node_last(earlier)->span.start &&
        indent_at(text, rows->span.start) > indent_at(text, quantifier->span.start))
        rows->quantifier = earlier->quantifier;
}

/* I = {1, 2, 3} is a set, but x_j = {0, 1} declares x binary. */
static bool at_set_without_let(Parser *parser)
{
    const Lexer value = lexer_next(lexer_next(parser->lexer));
    const char *first = lexer_spelling(&value) + token_length(value.token);
    const bool is_binary =
        g_str_has_prefix(first, "0,") && !g_ascii_isupper(*lexer_spelling(&parser->lexer));
    return token_is_equals(lexer_peek(&parser->lexer)) && value.token.kind == TOKEN_OPEN_BRACE &&
           lexer_at_set(value) && !is_binary && !parser_is_variable(parser, &parser->lexer);
}

static bool add_rows(Parser *parser, Node *text)
{
    const Lexer start = parser->lexer;
    const bool is_data = lexer_at_data(start);
    if (is_data && at_set_without_let(parser))
        return parser_add(parser, text, parse_definition(parser)) && end_statement(parser, text);
    Node *rows = check_spelling(parser) ? parse_rows(parser) : NULL;
    if (!rows || !parser_add(parser, text, rows))
        return false;
    parser->has_rows |= !is_data;
    if (rows->quantifier && rows->quantifier != rows->first)
        share_quantifier(parser, rows);
    continue_block(parser, rows);
    const bool is_ended = end_statement(parser, text);
    rows->span = (Span){parser->statement.start, parser->previous.span.end};
    return is_ended;
}

/* Brackets round whole statements, such as the brace of a system, need not be closed. */
static bool parse_group_bracket(Parser *parser)
{
    const bool opens = lexer_at_group(parser->lexer) && parser->n_groups < LIMIT_BRACKETS &&
                       !lexer_at_label(parser->lexer, NULL);
    if (!opens && !(parser->n_groups > 0 && token_closes(parser_token(parser))))
        return false;
    parser->n_groups += opens ? 1 : -1;
    parser_skip(parser);
    return true;
}

static bool parse_statement(Parser *parser, Node *text, bool is_in_braces)
{
    if (parse_title(parser, text) || parse_group_bracket(parser))
        return true;
    parse_numbering(parser, text);
    const Token word = parser_token(parser);
    const Keyword keyword = statement_keyword(parser);
    const bool is_objective = keyword == KEYWORD_NONE && parser_at_objective(parser, parser->lexer);
    if (is_in_braces && (is_objective || (keyword != KEYWORD_NONE && keyword != KEYWORD_AND)))
        return parser_fail(parser, word.span,
                           _("“%s” cannot stand inside a branch. Is a } missing?"));
    switch (keyword) {
    case KEYWORD_NONE:
        if (is_objective)
            return parse_objective(parser, text) && end_statement(parser, text);
        return token_ends_statement(word) || add_rows(parser, text);
    case KEYWORD_LET:
        return parse_definitions(parser, text) && end_statement(parser, text);
    case KEYWORD_EITHER:
        return parser_add(parser, text, parse_union(parser));
    case KEYWORD_OR:
        return parser_fail(parser, word.span,
                           _("A choice is written either { x <= 1 } or { y <= 1 }."));
    case KEYWORD_BOUNDS:
    case KEYWORD_SUBJECT_TO:
        parser_add(parser, text, parser_open(parser, NODE_SECTION))->first->keyword = keyword;
        break;
    default:
        break;
    }
    parser_skip_heading(parser);
    return true;
}

Node *parse_statements(Parser *parser, Node *text, bool is_in_braces)
{
    const int n_groups = parser->n_groups;
    while (true) {
        parse_separators(parser, text);
        if (parser_at(parser, TOKEN_END) ||
            (is_in_braces && parser->n_groups <= n_groups && parser_at(parser, TOKEN_CLOSE_BRACE)))
            return text;
        parser->statement = (Statement){.start = parser_token(parser).span.start};
        if (!parse_statement(parser, text, is_in_braces) || parser->findings->error)
            return NULL;
    }
}

static Syntax *parse_text(Findings *findings, bool skims)
{
    Parser parser = parser_start(findings);
    parser.skims = skims;
    Node *text = parse_statements(&parser, parser_open(&parser, NODE_TEXT), false);
    if (parser.heading.end > 0 && !parser.has_objective)
        findings_notice(findings, NOTICE_COMMENT, parser.heading,
                        _("“%s” is a comment, so the problem has no objective. Delete the #."));
    return parser_finish(&parser, parser_close(&parser, text));
}

Syntax *syntax_parse(Findings *findings)
{
    return parse_text(findings, false);
}

Syntax *syntax_skim(Findings *findings)
{
    return parse_text(findings, true);
}

Syntax *syntax_parse_expression(Findings *findings)
{
    Parser parser = parser_start(findings);
    Node *expression = parse_expression(&parser);
    return parser_finish(&parser, expression);
}
