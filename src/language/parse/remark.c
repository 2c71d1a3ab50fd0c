/* What print puts round a row: bullets, row numbers and remarks. */
#include "language/parse/parser.h"
#include "language/patch.h"

#include <stdlib.h>
#include <string.h>

/* Bullets */

static bool is_dash(const Lexer *lexer)
{
    const Token token = lexer->token;
    return token_is_sign(token) && g_ascii_isspace(lexer->text[token.span.end]) &&
           text_indent(lexer->text, token.span.start).end == token.span.start;
}

/* Whether markup follows the dash, which a minus would stand inside of. */
static bool precedes_markup(const Lexer *dash)
{
    const char *p = dash->text + dash->token.span.end;
    p += strspn(p, " \t");
    return *p == '$' || *p == '`' || g_str_has_prefix(p, "**") || g_str_has_prefix(p, "\\(");
}

/* In "- 10 y st c1: …" the colon belongs to a later statement. */
static bool at_own_label(Lexer lexer)
{
    Lexer colon;
    if (!lexer_at_label(lexer, &colon))
        return false;
    while (lexer.token.span.start < colon.token.span.start && !lexer.token.phrase.is_reserved)
        lexer_advance(&lexer);
    return lexer.token.kind == TOKEN_COLON;
}

static bool cannot_be_minus(Parser *parser, const Lexer *dash)
{
    const Lexer next = lexer_next(*dash);
    return precedes_markup(dash) ||
           (next.token.kind == TOKEN_MINUS && parser_sees_relation(parser, next)) ||
           next.token.phrase.is_reserved ||
           (keyword_is_sense(parser_keyword_at(parser, &next)) &&
            !parser_at_function(parser, &next)) ||
           at_own_label(next) ||
           (parser_sees_list(parser, next) && lexer_peek(&next).kind != TOKEN_RELATION);
}

/* Nobody writes - x >= 0 for x <= 0, but it can be what is left of a row. */
static bool precedes_sign_restriction(const Lexer *dash)
{
    const Lexer name = lexer_next(*dash);
    const Lexer zero = lexer_next(lexer_next(name));
    return name.token.kind == TOKEN_NAME && lexer_peek(&name).relation == RELATION_AT_LEAST &&
           token_length(zero.token) == 1 && *lexer_spelling(&zero) == '0';
}

/* The dashes that start a run of lines are all bullets if one of them must be. */
bool parser_at_bullet(Parser *parser, const Lexer *dash)
{
    if (!is_dash(dash))
        return false;
    if (precedes_markup(dash))
        return true;
    if (dash->token.span.start < parser->dashes_until)
        return parser->dashes_are_bullets;
    int n_rows = 0;
    Lexer line = *dash;
    parser->dashes_are_bullets = false;
    for (; line.token.kind == dash->token.kind && is_dash(&line);
         line = lexer_past_newlines(line)) {
        parser->dashes_are_bullets |=
            cannot_be_minus(parser, &line) || (n_rows > 0 && precedes_sign_restriction(&line));
        n_rows += parser_sees_relation(parser, line);
        while (line.token.kind > TOKEN_NEWLINE)
            lexer_advance(&line);
    }
    parser->dashes_until = line.token.span.start;
    const bool follows_heading = parser->previous.kind == TOKEN_COLON;
    if (dash->token.kind == TOKEN_PLUS)
        return parser->dashes_are_bullets;
    if (parser->dashes_are_bullets)
        findings_notice(parser->findings, NOTICE_BULLET, dash->token.span,
                        _("The dashes that start these lines are read as bullets. For a minus, "
                          "leave out the blank after it."));
    else if (n_rows > 1 && !parser->has_rows && (follows_heading || line.token.kind == TOKEN_END))
        findings_notice(parser->findings, NOTICE_BULLET, dash->token.span,
                        _("The dashes that start these lines are read as minus signs. If they are "
                          "bullets, delete them."));
    return parser->dashes_are_bullets;
}

/* Remarks */

static void take_remark(Parser *parser, Node *text, int end)
{
    Node *remark = parser_take_words(parser, NODE_REMARK, end);
    findings_notice(parser->findings, NOTICE_REMARK, remark->span,
                    _("“%s” is read as a remark, and is not part of the row."));
    parser_add(parser, text, remark);
}

/* Past the dots, dashes or arrow that lead to a row's number. One short dash is a minus. */
static Lexer past_leader(Lexer lexer)
{
    const Lexer start = lexer;
    int weight = 0;
    for (; lexer.token.kind == TOKEN_ELLIPSIS || lexer.token.kind == TOKEN_ARROW ||
           lexer.token.kind == TOKEN_MINUS || lexer.token.kind == TOKEN_SUBSCRIPT ||
           (lexer.token.kind == TOKEN_PERIOD && weight > 0);
         lexer_advance(&lexer))
        weight += lexer.token.kind != TOKEN_MINUS || g_str_has_prefix(lexer_spelling(&lexer), "—")
                      ? 2
                      : 1;
    return weight > 1 ? lexer : start;
}

/* It is a number like (2), (1.3) or (2a), or starts with a word; and it is no sum. */
static bool is_remark_in_brackets(Parser *parser, Lexer *lexer)
{
    if (lexer_at_group(*lexer) &&
        lexer_at_short_name(&(Lexer){lexer->text, .token = lexer_peek(lexer)}))
        return false;
    lexer_advance(lexer);
    Lexer second = lexer_next(*lexer);
    if (second.token.gap == GAP_NONE && token_length(second.token) == 1 &&
        (second.token.kind == TOKEN_TRANSPOSE ||
         (second.token.kind == TOKEN_NAME && !parser_is_variable(parser, &second))))
        lexer_advance(&second);
    const Keyword first = lexer->token.phrase.keyword;
    const Lexer word = first == KEYWORD_AND || first == KEYWORD_IS ? lexer_next(*lexer) : *lexer;
    const bool is_declaration =
        keyword_is_discrete(word.token.phrase.keyword) && lexer_peek(&word).kind == TOKEN_CLOSE;
    /* In A <= 80 (A), the variable names its row. */
    const bool is_words =
        lexer->token.kind == TOKEN_NAME && !is_declaration &&
        (!parser_is_variable(parser, lexer) ||
         (second.token.kind == TOKEN_CLOSE && parser->statement.is_past_relation &&
          parser->previous.kind == TOKEN_NUMBER && parser_statement_has(parser, lexer)));
    if (!is_words && (lexer->token.kind != TOKEN_NUMBER || lexer_find_comma(lexer) ||
                      second.token.kind != TOKEN_CLOSE))
        return false;
    for (; lexer->token.kind != TOKEN_CLOSE; lexer_advance(lexer)) {
        const Token token = lexer->token;
        if (token.kind <= TOKEN_NEWLINE || token.kind == TOKEN_PLUS || token.kind == TOKEN_OPEN ||
            (token.kind == TOKEN_MINUS && token.gap != GAP_NONE))
            return false;
    }
    return true;
}

int parser_find_remark(Parser *parser)
{
    if (parser->context.depth > 0 ||
        !(parser->statement.is_past_relation || parser->statement.is_objective))
        return NONE;
    if (parser_at(parser, TOKEN_PERCENT) && *lexer_spelling(&parser->lexer) == '%')
        return text_line_end(parser->lexer.text, parser_token(parser).span.start);
    Lexer ahead = past_leader(parser->lexer);
    const bool has_leader = ahead.token.span.start > parser_token(parser).span.start;
    if (ahead.token.kind != TOKEN_ROW_NUMBER &&
        (ahead.token.kind != TOKEN_OPEN || lexer_at_environment(&ahead) ||
         (!has_leader && ahead.token.gap == GAP_NONE) || parser_at_quantifier(parser, ahead) ||
         !is_remark_in_brackets(parser, &ahead)))
        return NONE;
    const Lexer after = lexer_next(ahead);
    return token_ends_statement(after.token) || after.token.gap == GAP_FORMULA ||
                   after.token.phrase.is_reserved ||
                   (after.token.kind == TOKEN_OPEN && after.token.gap != GAP_NONE &&
                    lexer_past_item(after).token.kind <= TOKEN_NEWLINE &&
                    parser->statement.is_past_relation)
               ? ahead.token.span.end
               : NONE;
}

void parse_remark(Parser *parser, Node *text)
{
    for (int end = parser_find_remark(parser); end != NONE; end = parser_find_remark(parser))
        take_remark(parser, text, end);
}

/* Row numbers */

/* The whole number at the lexer, or NONE. */
static int number_at(const Lexer *lexer)
{
    const int length = token_length(lexer->token);
    return lexer->token.kind == TOKEN_NUMBER && length < 6 &&
                   (int)strspn(lexer_spelling(lexer), "0123456789") >= length
               ? (int)strtol(lexer_spelling(lexer), NULL, 10)
               : NONE;
}

/* The k of a (k) at the lexer, or NONE. */
static int bracketed_number_at(Lexer lexer)
{
    const bool is_open = lexer.token.kind == TOKEN_OPEN;
    lexer_advance(&lexer);
    return is_open && lexer_peek(&lexer).kind == TOKEN_CLOSE ? number_at(&lexer) : NONE;
}

/* Moves to the next line. Returns whether a term after the first has its number in brackets; with
 * is_strict, a whole number. */
static bool has_bracketed_coefficient(Lexer *lexer, bool is_strict)
{
    bool has = false;
    while (lexer->token.kind > TOKEN_SEMICOLON && !has) {
        const bool is_sign = token_is_sign(lexer->token);
        lexer_advance(lexer);
        has = is_sign && lexer->token.kind == TOKEN_OPEN && lexer_peek(lexer).kind != TOKEN_NAME &&
              (!is_strict || bracketed_number_at(*lexer) != NONE) &&
              lexer_past_item(*lexer).token.kind == TOKEN_NAME;
    }
    *lexer = lexer_past_newlines(*lexer);
    return has;
}

/* (2)x + y <= 4 is the second row if it follows a first, or comes before a third. */
static bool is_row_number(Parser *parser, int number, const Lexer *row)
{
    const bool is_apart = row->token.gap != GAP_NONE || row->token.kind <= TOKEN_NEWLINE;
    Lexer below = *row;
    if (row->token.kind == TOKEN_NUMBER || (is_apart && row->token.kind != TOKEN_NAME))
        return true;
    const bool has_others = has_bracketed_coefficient(&below, is_apart);
    const bool is_in_turn =
        number == parser->row_number + 1 || bracketed_number_at(below) == number + 1;
    if (has_others ? is_apart && is_in_turn : is_apart || is_in_turn)
        return true;
    if (is_apart || !has_others)
        findings_notice(parser->findings, NOTICE_COEFFICIENT,
                        (Span){parser_token(parser).span.start,
                               lexer_past_item(parser->lexer).token.span.start - is_apart},
                        _("“%s” is read as a coefficient, and not as the number of its row."));
    return false;
}

/* Past the "2-" or the "2" and a tab that start a line; else at the start. */
static Lexer past_bare_number(Lexer start)
{
    const Lexer next = lexer_next(start);
    if (number_at(&start) == NONE)
        return start;
    if (next.token.kind == TOKEN_MINUS && next.token.gap == GAP_NONE &&
        lexer_peek(&next).gap != GAP_NONE)
        return lexer_next(next);
    return start.text[start.token.span.end] == '\t' && next.token.kind > TOKEN_COLON &&
                   next.token.kind <= TOKEN_NAME
               ? next
               : start;
}

/* Those are arithmetic too, so they must count 1, 2, …. */
static bool counts_on(const Parser *parser)
{
    const int number = number_at(&parser->lexer);
    Lexer below = parser->lexer;
    if (number != parser->row_number + 1 ||
        past_bare_number(below).token.span.start == below.token.span.start)
        return false;
    while (below.token.kind > TOKEN_SEMICOLON)
        lexer_advance(&below);
    below = lexer_past_newlines(below);
    return number > 1 || (number_at(&below) == 2 &&
                          past_bare_number(below).token.span.start > below.token.span.start);
}

/* Past the "(2)", "2.", "2.-", "b)" or "(P)" with which books number their rows; else at the start.
 */
static Lexer past_numbering(Parser *parser)
{
    const Lexer start = parser->lexer;
    const bool is_bracketed = start.token.kind == TOKEN_OPEN;
    const Lexer mark = is_bracketed ? lexer_next(start) : start;
    const Lexer close = lexer_next(mark);
    const Lexer dash = lexer_next(close);
    const bool has_dash = close.token.kind == TOKEN_PERIOD && dash.token.kind == TOKEN_MINUS &&
                          dash.token.gap == GAP_NONE;
    const Lexer row = has_dash ? lexer_next(dash) : dash;
    const bool is_letter = mark.token.kind == TOKEN_NAME && token_length(mark.token) <= 3 &&
                           (!is_bracketed || !parser_is_variable(parser, &mark));
    const bool is_closed = close.token.kind == TOKEN_CLOSE ||
                           (close.token.kind == TOKEN_PERIOD && !is_bracketed && !is_letter);
    const bool starts_row = row.token.kind == TOKEN_NAME || row.token.kind == TOKEN_NUMBER ||
                            row.token.kind == TOKEN_MINUS || row.token.kind == TOKEN_OPEN ||
                            row.token.kind == TOKEN_SUM || row.token.kind == TOKEN_FRAC ||
                            row.token.kind == TOKEN_BAR || row.token.kind <= TOKEN_NEWLINE;
    if (start.token.kind == TOKEN_ROW_NUMBER)
        return lexer_next(start);
    if (!is_closed || !starts_row ||
        (!parser->has_objective && parser_at_trailing_sense(parser, start)) ||
        lexer_at_environment(&start) || (!is_letter && number_at(&mark) == NONE) ||
        (!is_bracketed && parser->n_groups > 0 && row.token.kind <= TOKEN_NEWLINE))
        return start;
    if (is_letter || !is_bracketed)
        return row.token.gap != GAP_NONE || !is_bracketed || row.token.kind <= TOKEN_NEWLINE
                   ? row
                   : start;
    return is_row_number(parser, number_at(&mark), &row) ? row : start;
}

void parse_numbering(Parser *parser, Node *text)
{
    if (parser_at_bullet(parser, &parser->lexer))
        parser_skip(parser);
    const bool is_bare = counts_on(parser);
    const int number = is_bare ? number_at(&parser->lexer) : bracketed_number_at(parser->lexer);
    const int end =
        (is_bare ? past_bare_number(parser->lexer) : past_numbering(parser)).token.span.start;
    if (end == parser_token(parser).span.start)
        return;
    parser->row_number = number == NONE ? parser->row_number : number;
    take_remark(parser, text, end);
}
