#include "language/reader.h"

#include "language/parser.h"

#include <glib/gi18n.h>
#include <string.h>

static bool parse_statements(Parser *parser, bool in_branch);

static void note_comment(Parser *parser)
{
    const int start = parser_token(parser).span.start;
    const char *comment = parser->lexer.text + start;
    if (!g_str_has_prefix(comment, LPP_OFF_MARKER))
        return;
    const int end = start + (int)strlen(LPP_OFF_MARKER);
    const char *row = parser->lexer.text + end;
    DormantRow dormant = {{start, end + (int)strspn(row, " \t")}, NONE};

    /* It takes the colours that it would take if it were on, so that no other row changes. */
    g_autofree char *line = g_strndup(row, strcspn(row, "#\n"));
    g_auto(Parser) trial;
    parser_init(&trial, line, 0);
    trial.in_bounds = parser->in_bounds;
    if (parse_constraint(&trial) && trial.n_colours > 0) {
        dormant.colour = parser->n_colours;
        parser->n_colours += trial.n_colours;
    }
    g_array_append_val(parser->problem->dormant_rows, dormant);
}

static void skip_separators(Parser *parser)
{
    for (; !parser_at(parser, TOKEN_END) && parser_token(parser).kind <= TOKEN_PERIOD;
         parser_advance(parser)) {
        if (parser_at(parser, TOKEN_NEWLINE) && parser->problem->dormant_rows->len < LIMIT_ROWS)
            note_comment(parser);
        if (parser_token(parser).is_tight_comma)
            parser_notice(parser, NOTICE_COMMA_SEPARATES, parser_token(parser).span,
                          _("A comma between digits is read as the end of a row, since another "
                            "relation follows it."));
    }
}

static void skip_remark(Parser *parser, const Lexer *last)
{
    const Span span = {parser_token(parser).span.start, last->token.span.end};
    g_autofree char *remark = span_excerpt(last->text, span);
    g_autofree char *message =
        g_strdup_printf(_("“%s” is read as a remark, and is not part of the row."), remark);
    parser_notice(parser, NOTICE_REMARK, span, message);
    parser->lexer = *last;
    parser_advance(parser);
}

/* Steps over the "(2) ", "2. " or "b) " with which books number their rows. */
static void skip_numbering(Parser *parser)
{
    Lexer ahead = parser->lexer;
    const bool is_bracketed = ahead.token.kind == TOKEN_OPEN;
    if (is_bracketed)
        lexer_advance(&ahead);
    const Span number = ahead.token.span;
    const bool is_letter = ahead.token.kind == TOKEN_NAME && number.end - number.start <= 3 &&
                           lexer_peek(&ahead).kind == TOKEN_CLOSE &&
                           (!is_bracketed || parser_find_variable(parser, ahead.token) == NONE);
    if (!is_letter &&
        (ahead.token.kind != TOKEN_NUMBER ||
         (int)strspn(ahead.text + number.start, "0123456789") != number.end - number.start))
        return;
    lexer_advance(&ahead);
    const Token next = lexer_peek(&ahead);
    const bool starts_row = next.kind == TOKEN_NAME || next.kind == TOKEN_NUMBER ||
                            next.kind == TOKEN_MINUS || next.kind == TOKEN_OPEN;
    if ((ahead.token.kind == TOKEN_CLOSE || (ahead.token.kind == TOKEN_PERIOD && !is_bracketed)) &&
        starts_row && next.span.start > ahead.token.span.end)
        skip_remark(parser, &ahead);
}

static bool parse_branch(Parser *parser, GPtrArray *branches)
{
    parser_skip_newlines(parser);
    const Span brace = parser_token(parser).span;
    if (!parser_accept(parser, TOKEN_OPEN_BRACE))
        return parser_fail(parser, brace,
                           _("Each branch goes in braces: either { x <= 1 } or { y <= 1 }."));
    GPtrArray *outer = parser->constraints;
    parser->constraints = constraint_list_new();
    g_ptr_array_add(branches, parser->constraints);
    const bool is_read = parse_statements(parser, true);
    parser->constraints = outer;
    return is_read && (parser_accept(parser, TOKEN_CLOSE_BRACE) ||
                       parser_fail(parser, brace, _("This bracket is never closed.")));
}

static bool accept_or(Parser *parser)
{
    Lexer ahead = parser->lexer;
    while (ahead.token.kind == TOKEN_NEWLINE)
        lexer_advance(&ahead);
    if (lexer_keyword(&ahead) != KEYWORD_OR)
        return false;
    parser->lexer = ahead;
    parser_advance(parser);
    return true;
}

static bool parse_union(Parser *parser)
{
    const Span either = parser_token(parser).span;
    GPtrArray *branches = problem_add_union(parser->problem);
    parser_advance(parser);
    do {
        if (!parse_branch(parser, branches))
            return false;
    } while (accept_or(parser));
    return branches->len >= 2 ||
           parser_fail(parser, either, _("This “either” needs a second branch: or { … }."));
}

/* Whether the word here is a keyword, rather than a row's label or its first variable. */
static Keyword statement_keyword(Parser *parser)
{
    const Keyword keyword = parser_keyword(parser);
    Lexer ahead = parser->lexer;
    lexer_advance(&ahead);
    const TokenKind next = ahead.token.kind;
    switch (keyword) {
    case KEYWORD_MAXIMIZE:
    case KEYWORD_MINIMIZE:
        return parser->problem->sense != SENSE_NONE && parser_at_label(parser) ? KEYWORD_NONE
                                                                               : keyword;
    case KEYWORD_BOUNDS:
    case KEYWORD_END:
        return (next == TOKEN_COLON ? lexer_peek(&ahead).kind : next) <= TOKEN_PERIOD
                   ? keyword
                   : KEYWORD_NONE;
    case KEYWORD_WHERE:
        return next == TOKEN_RELATION || next == TOKEN_PLUS ? KEYWORD_NONE : keyword;
    default:
        return keyword;
    }
}

static bool end_statement(Parser *parser)
{
    Lexer remark;
    if (parser_at_remark(parser, &remark))
        skip_remark(parser, &remark);
    const Keyword keyword = lexer_keyword(&parser->lexer);
    if (keyword == KEYWORD_NONE && parser_at_next_row(parser)) {
        if (!memchr(parser->lexer.text + parser->previous_end, '&',
                    (size_t)(parser_token(parser).span.start - parser->previous_end)))
            parser_notice(parser, NOTICE_BLANK_SEPARATES, parser_token(parser).span,
                          _("A new row is read as starting here, since another relation follows. A "
                            "comma would say so."));
        parser->lexer = lexer_start(parser->lexer.text, parser_token(parser).span.start);
        return true;
    }
    return parser_token(parser).kind <= TOKEN_PERIOD || parser_at(parser, TOKEN_CLOSE_BRACE) ||
           (keyword != KEYWORD_NONE && keyword < KEYWORD_FREE) || parser_fail_unexpected(parser);
}

/* A word that starts like "maximize" or "subject", with a term after it, is a slip of the pen. */
static bool check_spelling(Parser *parser)
{
    static const char *const stems[] = {"maxi", "mini", "subj", "maxm", "minm"};
    const Token token = parser_token(parser);
    const TokenKind next = lexer_peek(&parser->lexer).kind;
    if (token.kind != TOKEN_NAME || (next != TOKEN_NAME && next != TOKEN_NUMBER) ||
        parser_at_label(parser) || parser_find_variable(parser, token) != NONE)
        return true;
    for (size_t k = 0; k < G_N_ELEMENTS(stems); k++)
        if (g_ascii_strncasecmp(parser->lexer.text + token.span.start, stems[k], 4) == 0)
            return parser_fail_quoting(parser, token.span,
                                       _("“%s” is not a keyword. A problem has “maximize” or "
                                         "“minimize”, and then “subject to”."));
    return true;
}

static bool parse_numbered_constraint(Parser *parser)
{
    const guint first = parser->constraints->len;
    skip_numbering(parser);
    if (!check_spelling(parser) || !(parse_family_of_signs(parser) || parse_constraint(parser)) ||
        !end_statement(parser))
        return false;
    for (guint i = first; i < parser->constraints->len; i++)
        ((Constraint *)parser->constraints->pdata[i])->source.extent =
            (Span){parser->statement_start, parser->previous_end};
    return true;
}

static bool parse_statement(Parser *parser, bool in_branch)
{
    const Span span = parser_token(parser).span;
    const Keyword keyword = statement_keyword(parser);
    const bool is_constraint = keyword == KEYWORD_NONE || keyword >= KEYWORD_FREE;
    if (in_branch && keyword != KEYWORD_NONE && keyword != KEYWORD_AND)
        return parser_fail_quoting(parser, span,
                                   _("“%s” cannot stand inside a branch. Is a } missing?"));
    if (is_constraint && !in_branch && parser->problem->sense == SENSE_NONE &&
        lexer_at_trailing_sense(parser->lexer))
        return parse_objective(parser) && end_statement(parser);
    if (is_constraint)
        return parse_numbered_constraint(parser);
    switch (keyword) {
    case KEYWORD_MAXIMIZE:
    case KEYWORD_MINIMIZE:
        return parse_objective(parser) && end_statement(parser);
    case KEYWORD_EITHER:
        return parse_union(parser);
    case KEYWORD_OR:
        return parser_fail(parser, span, _("A choice is written either { x <= 1 } or { y <= 1 }."));
    case KEYWORD_BOUNDS:
    case KEYWORD_SUBJECT_TO:
        parser->in_bounds = keyword == KEYWORD_BOUNDS;
        break;
    default:
        break;
    }
    parser_skip_keyword(parser);
    return true;
}

static bool parse_statements(Parser *parser, bool in_branch)
{
    while (true) {
        skip_separators(parser);
        if (parser_at(parser, TOKEN_END) || (in_branch && parser_at(parser, TOKEN_CLOSE_BRACE)))
            return true;
        parser->in_objective = false;
        parser->past_relation = false;
        parser->saw_decimal = false;
        parser->statement_start = parser_token(parser).span.start;
        if (!parse_statement(parser, in_branch))
            return false;
    }
}

/* The title line, or else a comment on the first line. */
static void read_title(Parser *parser)
{
    const char *text = parser->lexer.text;
    parse_title(parser);
    if (!parser->problem->title && *text == '#' && !g_str_has_prefix(text, LPP_OFF_MARKER)) {
        text += strspn(text, "#");
        parser->problem->title = g_strstrip(g_strndup(text, strcspn(text, "\n")));
    }
}

/* Reading a long text takes seconds, so it is skimmed first: a refusal should come at once. */
static Diagnostic *check_limits(const char *text)
{
    const size_t long_text = 2 << 20;
    const size_t length = strlen(text);
    if (length > LIMIT_BYTES)
        return diagnostic_new_too_long();
    if (length < long_text)
        return NULL;
    g_auto(Parser) parser;
    parser_init(&parser, text, 0);
    parser.skims = true;
    parse_title(&parser);
    parse_statements(&parser, false);
    return g_steal_pointer(&parser.error);
}

static bool parse_problem(Parser *parser)
{
    read_title(parser);
    if (!parse_statements(parser, false))
        return false;
    if (problem_n_variables(parser->problem) == 0)
        return parser_fail(
            parser, (Span){0, 0},
            _("There are no variables yet. A problem starts like “maximize 3 x + 2 y”."));
    return parser_finish(parser);
}

Problem *lpp_read(const char *text, GPtrArray *notices, Diagnostic **error)
{
    g_auto(Parser) parser;
    parser_init(&parser, text, 0);
    parser.error = check_limits(text);
    if (parser.error || !parse_problem(&parser)) {
        if (error)
            *error = g_steal_pointer(&parser.error);
        return NULL;
    }
    while (notices && parser.notices->len > 0)
        g_ptr_array_add(notices, g_ptr_array_steal_index(parser.notices, 0));
    return g_steal_pointer(&parser.problem);
}

bool lpp_read_constant(mpq_ptr value, const char *text)
{
    g_auto(Parser) parser;
    parser_init(&parser, text, 0);
    g_autoptr(Sparse) terms = sparse_new();
    if (!parse_expression(&parser, terms, NULL) || !parser_at(&parser, TOKEN_END) ||
        problem_n_variables(parser.problem) > 0)
        return false;
    expression_take_constant(terms, value);
    return true;
}
