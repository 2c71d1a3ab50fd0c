/* Rows' labels. */
#include "language/parse/parser.h"

#include <string.h>

/* Whether the label would be kept with a space in it. */
static bool has_gap(const char *label)
{
    Lexer lexer = lexer_start(label, 0);
    for (int end = lexer.token.span.start; lexer.token.kind != TOKEN_END; lexer_advance(&lexer)) {
        if (lexer.token.span.start > end ||
            memchr(label + end, ' ', (size_t)(lexer.token.span.end - end)))
            return true;
        end = lexer.token.span.end;
    }
    return false;
}

/* Past a label with symbols in it, such as R&D_50% or wood (m³); else NULL. One that has a relation
 * in it must be one word, or it would be a row with a label after it. */
static const char *skip_odd_label(const char *start)
{
    const size_t longest = 200;
    size_t length = 0;
    while (length < longest && !strchr(":,;#{}\\\n", start[length]))
        length++;
    g_autofree char *label =
        start[length] == ':' && length > 0 ? g_strchomp(g_strndup(start, length)) : NULL;
    if (!label || strstr(label, "//"))
        return NULL;
    const bool has_relation = strpbrk(label, "<>=") || strstr(label, "≤") || strstr(label, "≥");
    const char *open = strrchr(label, '(');
    const bool is_in_sum = open && !strchr(open, ')') && lexer_at_binding(lexer_start(open, 1));
    return is_in_sum || (has_relation && has_gap(label)) ? NULL : start + length;
}

bool lexer_at_label(Lexer lexer, Lexer *colon)
{
    const int start = lexer.token.span.start;
    if (lexer.token.kind <= TOKEN_COLON)
        return false;
    while (lexer.token.kind == TOKEN_NAME || lexer.token.kind == TOKEN_NUMBER ||
           lexer.token.kind == TOKEN_MINUS)
        lexer_advance(&lexer);
    if (lexer.token.kind == TOKEN_OPEN && lexer_past_item(lexer).token.kind == TOKEN_COLON &&
        !lexer_at_group(lexer))
        lexer = lexer_past_item(lexer);
    const char *end = lexer.token.kind == TOKEN_COLON ? NULL : skip_odd_label(lexer.text + start);
    while (end && lexer.text + lexer.token.span.start < end)
        lexer_advance(&lexer);
    if (colon)
        *colon = lexer;
    return lexer.token.kind == TOKEN_COLON;
}

static Node *take_label(Parser *parser, int end)
{
    GString *text = g_string_new(NULL);
    Lexer lexer = parser->lexer;
    for (int before = NONE; lexer.token.span.start < end; lexer_advance(&lexer)) {
        const Span span = lexer.token.span;
        if (before != NONE && span.start > before)
            g_string_append_c(text, span.start == before + 1 && strchr("&$`", lexer.text[before])
                                        ? lexer.text[before]
                                        : ' ');
        g_string_append_len(text, lexer.text + span.start, span.end - span.start);
        before = span.end;
    }
    Node *label = parser_take_words(parser, NODE_LABEL, end);
    label->symbol = syntax_add_label(parser->syntax, g_string_free(text, FALSE));
    return label;
}

static Lexer past_member(Lexer lexer)
{
    while (lexer.token.kind > TOKEN_COMMA && lexer.token.kind != TOKEN_CLOSE)
        lexer = lexer_past_item(lexer);
    return lexer;
}

/* "(wood, labour):" names the rows of a matrix. */
static bool at_list_of_labels(const Parser *parser, const Lexer *colon)
{
    return *lexer_spelling(&parser->lexer) == '(' &&
           past_member(lexer_next(parser->lexer)).token.kind == TOKEN_COMMA &&
           lexer_past_item(parser->lexer).token.span.start == colon->token.span.start;
}

/* x:y = 2 may have been meant as a ratio. */
static void notice_ratio(Parser *parser, const Lexer *label)
{
    const Token after = lexer_peek(&parser->lexer);
    if (lexer_peek(label).kind == TOKEN_COLON && parser_is_variable(parser, label) &&
        parser_at(parser, TOKEN_NAME) && after.kind == TOKEN_RELATION &&
        parser_find(parser, label) != parser_find(parser, &parser->lexer) &&
        (parser_token(parser).gap == GAP_NONE || lexer_peek(label).gap != GAP_NONE))
        findings_notice(
            parser->findings, NOTICE_LABEL, label->token.span,
            _("“%s” is read as the row’s label, not as a part of a ratio. Write a ratio "
              "like x : y = 2 : 3 as 3 x = 2 y."));
}

Node *parse_labels(Parser *parser, Node *rows)
{
    const Lexer start = parser->lexer;
    Lexer colon;
    if (!lexer_at_label(start, &colon))
        return rows;
    if (at_list_of_labels(parser, &colon)) {
        for (TokenKind mark = TOKEN_OPEN; !parser_accept(parser, TOKEN_CLOSE); mark = TOKEN_COMMA) {
            if (!parser_accept(parser, mark))
                return parser_fail_unexpected(parser);
            const int end = past_member(parser->lexer).token.span.start;
            if (end == parser_token(parser).span.start)
                continue;
            Node *label = take_label(parser, end);
            label->is_listed = true;
            label->span.start = rows->first ? label->span.start : start.token.span.start;
            parser_add(parser, rows, label);
        }
    } else {
        parser_add(parser, rows, take_label(parser, colon.token.span.start));
    }
    if (!parser_accept(parser, TOKEN_COLON))
        return parser_fail_unexpected(parser);
    notice_ratio(parser, &start);
    parser_skip_newlines(parser);
    if (parser_at_bullet(parser, &parser->lexer))
        parser_skip(parser);
    return rows;
}
