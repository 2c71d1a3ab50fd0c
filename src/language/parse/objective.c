/* The objective, with its sense before it, after it, or in its name. */
#include "language/parse/parser.h"

#include <string.h>

static bool at_sense(Parser *parser, const Lexer *lexer)
{
    return keyword_is_sense(parser_keyword_at(parser, lexer));
}

/* max(x, y) <= 4 is a row. */
static bool starts_row(Parser *parser, const Lexer *sense)
{
    Lexer ahead = lexer_next(*sense);
    if (!parser_at_function(parser, sense) || lexer_at_group(ahead))
        return parser_at_function(parser, sense) && lexer_at_binding(lexer_next(ahead)) &&
               parser_sees_relation(parser, *sense);
    const Lexer after = lexer_past_item(ahead);
    return parser_sees_relation(parser, *sense) &&
           (parser->has_objective ||
            (!token_is_equals(after.token) && after.token.kind != TOKEN_NAME &&
             ahead.token.kind != TOKEN_SUBSCRIPT));
}

bool parser_at_trailing_sense(Parser *parser, Lexer lexer)
{
    if (lexer.token.kind != TOKEN_ARROW && lexer.token.kind != TOKEN_OPEN)
        return false;
    const Lexer sense = lexer_next(lexer);
    return at_sense(parser, &sense) &&
           (lexer.token.kind == TOKEN_ARROW || lexer_peek(&sense).kind == TOKEN_CLOSE);
}

/* z = 3x + 5y → max. In x <= 4 (max), it is a remark. */
static bool has_trailing_sense(Parser *parser, Lexer lexer)
{
    while (lexer.token.kind > TOKEN_SEMICOLON && lexer.token.relation == RELATION_EQUAL &&
           !parser_at_trailing_sense(parser, lexer))
        lexer = lexer_past_item(lexer);
    return parser_at_trailing_sense(parser, lexer) &&
           (lexer.token.kind == TOKEN_ARROW || !parser->has_rows);
}

/* z = max{c'x : Ax <= b} */
static bool has_sense_after_name(Parser *parser, Lexer lexer)
{
    if (lexer.token.kind != TOKEN_NAME)
        return false;
    lexer_advance(&lexer);
    while (lexer.token.kind == TOKEN_TIMES || lexer.token.kind == TOKEN_POWER)
        lexer_advance(&lexer);
    const Lexer sense = lexer_next(lexer);
    return token_is_equals(lexer.token) && at_sense(parser, &sense) &&
           (!parser_at_function(parser, &sense) || lexer_at_group(lexer_next(sense))) &&
           lexer_peek(&sense).kind > TOKEN_COLON;
}

static Keyword sense_in(const char *word)
{
    if (g_ascii_strncasecmp(word, "max", 3) == 0)
        return KEYWORD_MAXIMIZE;
    return g_ascii_strncasecmp(word, "min", 3) == 0 ? KEYWORD_MINIMIZE : KEYWORD_NONE;
}

/* Where the sense stands in a first word like maxZ, max3x or Z_max; else an empty span. */
static Span find_joined_sense(Parser *parser, const Lexer *lexer)
{
    const Span span = lexer->token.span;
    const char *word = lexer_spelling(lexer);
    if (lexer->token.kind != TOKEN_NAME || parser->has_rows || token_length(lexer->token) < 4 ||
        !g_ascii_isalpha(*word) || lexer->token.phrase.keyword != KEYWORD_NONE ||
        parser_find(parser, lexer))
        return (Span){0, 0};
    const Lexer next = lexer_next(*lexer);
    const Lexer value = lexer_next(next.token.kind == TOKEN_OPEN ? lexer_past_item(next) : next);
    const bool names_sum =
        (token_is_equals(next.token) || next.token.kind == TOKEN_OPEN) &&
        !(value.token.kind == TOKEN_NUMBER && token_ends_statement(lexer_peek(&value)));
    const bool is_long =
        g_ascii_strncasecmp(word + 3, "imi", 3) == 0 && token_length(lexer->token) > 8;
    const int length = is_long ? (int)strlen("maximize") : 3;
    if (sense_in(word) != KEYWORD_NONE &&
        (g_ascii_isdigit(word[length])
             ? !parser_sees_relation(parser, *lexer) && next.token.kind > TOKEN_COLON &&
                   next.token.kind != TOKEN_NAME
             : names_sum && token_length(lexer->token) == length + 1))
        return (Span){span.start, span.start + length};
    const int inner = 1 + (int)strspn(word + 1, "_{");
    const bool ends_word = span.start + inner + 3 + (word[inner - 1] == '{') == span.end;
    return names_sum && ends_word && sense_in(word + inner) != KEYWORD_NONE
               ? (Span){span.start + inner, span.start + inner + 3}
               : (Span){0, 0};
}

/* Past a heading like "Objective function:" or "(P)", if the sense follows it. */
static Lexer past_heading(Parser *parser, Lexer lexer)
{
    Lexer after = lexer;
    if (lexer.token.kind == TOKEN_MINUS ||
        (lexer.token.kind == TOKEN_OPEN && !lexer_at_group(lexer)))
        after = lexer_past_item(lexer);
    if (at_sense(parser, &after))
        return after;
    if (!lexer_at_label(after, &after))
        return lexer;
    lexer_advance(&after);
    return at_sense(parser, &after) && !starts_row(parser, &after) &&
                   lexer_peek(&after).kind != TOKEN_RELATION &&
                   lexer_peek(&after).kind != TOKEN_PLUS
               ? after
               : lexer;
}

bool parser_at_objective(Parser *parser, Lexer lexer)
{
    if (at_sense(parser, &lexer))
        return !starts_row(parser, &lexer) &&
               !(parser->has_objective && lexer_at_label(lexer, NULL));
    if (parser->has_objective)
        return false;
    return past_heading(parser, lexer).token.span.start > lexer.token.span.start ||
           has_trailing_sense(parser, lexer) || has_sense_after_name(parser, lexer) ||
           find_joined_sense(parser, &lexer).end > 0;
}

static void take_name(Parser *parser, Node *objective, Span name, int end)
{
    Node *label = parser_take_words(parser, NODE_LABEL, end);
    word_spell(parser->lexer.text, name, parser->name);
    label->symbol = syntax_add_label(parser->syntax, g_strdup(parser->name->str));
    parser_add(parser, objective, label);
}

/* Reads the "z =", "profit:", "z* =" or "f(x, y) =" that may stand before the expression. */
static bool parse_name(Parser *parser, Node *objective, bool may_have_colon)
{
    Lexer ahead = parser->lexer;
    const bool is_bracketed = ahead.token.kind == TOKEN_OPEN;
    Token name = is_bracketed ? lexer_peek(&ahead) : (Token){0};
    for (; ahead.token.kind == TOKEN_NAME && ahead.token.phrase.keyword != KEYWORD_SUBJECT_TO &&
           (ahead.token.phrase.keyword != KEYWORD_WHERE || name.kind != TOKEN_NAME);
         lexer_advance(&ahead))
        name = ahead.token;
    if (ahead.token.kind == TOKEN_OPEN) {
        do
            lexer_advance(&ahead);
        while (ahead.token.kind == TOKEN_NAME || ahead.token.kind == TOKEN_COMMA ||
               ahead.token.kind == TOKEN_ELLIPSIS);
        if (ahead.token.kind != TOKEN_CLOSE)
            return false;
        lexer_advance(&ahead);
    }
    const bool is_bare = ahead.token.kind == TOKEN_NUMBER && token_length(name) > 2 &&
                         ahead.token.gap != GAP_NONE && !is_bracketed;
    while (ahead.token.kind == TOKEN_TIMES || ahead.token.kind == TOKEN_POWER)
        lexer_advance(&ahead);
    const bool has_colon = ahead.token.kind == TOKEN_COLON && may_have_colon;
    if (has_colon && token_is_equals(lexer_peek(&ahead)))
        lexer_advance(&ahead);
    if (name.kind != TOKEN_NAME || (!has_colon && !token_is_equals(ahead.token) && !is_bare))
        return false;
    take_name(parser, objective, name.span,
              is_bare ? ahead.token.span.start : ahead.token.span.end);
    return has_colon;
}

/* The objective may start on the line below its keyword, but a keyword there does not start it. */
static void skip_to_expression(Parser *parser)
{
    const Token next = lexer_past_newlines(parser->lexer).token;
    if (next.kind != TOKEN_END &&
        !(next.phrase.keyword == KEYWORD_SUBJECT_TO && next.phrase.is_reserved))
        parser_skip_newlines(parser);
    if (parser_at_bullet(parser, &parser->lexer))
        parser_skip(parser);
}

/* Under \max stand the variables, which are all the text's anyway, or rows. */
static Node *parse_subscript(Parser *parser, Node *text)
{
    const Token open = parser_token(parser);
    if (!lexer_at_group(parser->lexer)) {
        if (open.kind == TOKEN_NAME && *lexer_spelling(&parser->lexer) != '\\')
            lexer_cut_after_letter(&parser->lexer);
        const int end = lexer_past_item(parser->lexer).token.span.start;
        return parser_add(parser, text, parser_take_words(parser, NODE_REMARK, end));
    }
    const Statement statement = parser->statement;
    parser_skip(parser);
    text = parse_statements(parser, text, true);
    parser->statement = statement;
    return text && parser_leave(parser, open, parser->context) ? text : NULL;
}

static bool parse_sense(Parser *parser, Node *objective, Node *text)
{
    objective->keyword = parser_token(parser).phrase.keyword;
    parser_skip_heading(parser);
    return !parser_accept(parser, TOKEN_SUBSCRIPT) || parse_subscript(parser, text);
}

/* "→ max!" or "(max)" */
static void parse_marked_sense(Parser *parser, Node *objective)
{
    const bool is_bracketed = parser_at(parser, TOKEN_OPEN);
    parser_skip(parser);
    objective->keyword = parser_token(parser).phrase.keyword;
    parser_skip(parser);
    if (is_bracketed)
        parser_skip(parser);
    if (*lexer_spelling(&parser->lexer) == '!')
        parser_accept(parser, TOKEN_UNKNOWN);
}

static void parse_joined_sense(Parser *parser, Node *objective, Span sense)
{
    const Span word = parser_token(parser).span;
    findings_notice(parser->findings, NOTICE_JOINED_WORDS, word,
                    _("“%s” is read as the start of the objective, with a blank left out."));
    objective->keyword = sense_in(parser->lexer.text + sense.start);
    if (sense.start > word.start) {
        const Lexer next = lexer_next(parser->lexer);
        take_name(parser, objective, (Span){word.start, word.start + 1},
                  (next.token.kind == TOKEN_OPEN ? lexer_past_item(next) : next).token.span.end);
        return;
    }
    lexer_cut(&parser->lexer, sense.end);
    parser->lexer.token.phrase.keyword = objective->keyword;
    parser_skip(parser);
}

/* Everything before the expression. */
static bool parse_head(Parser *parser, Node *objective, Node *text)
{
    const int after_heading = past_heading(parser, parser->lexer).token.span.start;
    const Span joined = find_joined_sense(parser, &parser->lexer);
    objective->is_negated = parser_at(parser, TOKEN_MINUS) &&
                            lexer_peek(&parser->lexer).span.start == after_heading &&
                            lexer_peek(&parser->lexer).gap == GAP_NONE;
    if (objective->is_negated)
        parser_skip(parser);
    else if (!at_sense(parser, &parser->lexer) && after_heading > parser_token(parser).span.start)
        parser_add(parser, text, parser_take_words(parser, NODE_REMARK, after_heading));
    else if (parser_at_trailing_sense(parser, parser->lexer))
        parse_marked_sense(parser, objective);
    else if (joined.end > 0)
        parse_joined_sense(parser, objective, joined);
    else if (has_sense_after_name(parser, parser->lexer))
        parse_name(parser, objective, false);
    parser->has_objective = true;
    if (objective->keyword == KEYWORD_NONE && at_sense(parser, &parser->lexer) &&
        !parse_sense(parser, objective, text))
        return false;
    skip_to_expression(parser);
    const bool is_set = parser_at(parser, TOKEN_OPEN_BRACE) && lexer_at_group(parser->lexer);
    if (is_set) {
        parser->n_groups++;
        parser_skip(parser);
        parser_skip_newlines(parser);
    }
    if (parse_name(parser, objective, !is_set)) {
        skip_to_expression(parser);
        if (token_is_equals(lexer_peek(&parser->lexer)) && lexer_at_short_name(&parser->lexer))
            parse_name(parser, objective, false);
    }
    /* With a semicolon, "max = 3x;" is LINGO, whose variables are not free. */
    const char *rest = lexer_spelling(&parser->lexer);
    if (parser_at(parser, TOKEN_RELATION) && !strchr(rest, ';'))
        parser_accept(parser, TOKEN_RELATION);
    skip_to_expression(parser);
    return true;
}

Node *parse_objective(Parser *parser, Node *text)
{
    const Lexer second = lexer_next(lexer_next(parser->lexer));
    const Keyword between = lexer_peek(&parser->lexer).phrase.keyword;
    const bool has_both_senses =
        (between == KEYWORD_AND || between == KEYWORD_AND_LETTER || between == KEYWORD_OR) &&
        at_sense(parser, &second);
    if (parser->has_objective || has_both_senses)
        return parser_fail(parser, has_both_senses ? second.token.span : parser_token(parser).span,
                           _("This is a second objective. A problem has only one."));
    Node *objective = parser_open(parser, NODE_OBJECTIVE);
    if (!parse_head(parser, objective, text))
        return NULL;
    parser->statement.is_objective = true;
    if (!parser_add(parser, objective, parse_expression(parser)))
        return NULL;
    if (objective->keyword == KEYWORD_NONE) {
        if (!parser_at_trailing_sense(parser, parser->lexer))
            return parser_fail_unexpected(parser);
        parse_marked_sense(parser, objective);
    }
    if (parser_at(parser, TOKEN_RELATION))
        return parser_fail(parser, parser_token(parser).span,
                           _("An objective has no “%s”. Put the constraints after “subject to”, or "
                             "on lines of their own."));
    return parser_add(parser, text, parser_close(parser, objective));
}
