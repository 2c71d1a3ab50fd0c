/* The head of a problem: its title and its objective. */
#include "language/parser.h"

#include <glib/gi18n.h>

static bool at_sense(const Lexer *lexer)
{
    const Keyword keyword = lexer_keyword(lexer);
    return keyword == KEYWORD_MAXIMIZE || keyword == KEYWORD_MINIMIZE;
}

bool lexer_at_trailing_sense(Lexer lexer)
{
    while (lexer.token.kind > TOKEN_SEMICOLON && lexer.token.kind != TOKEN_ARROW)
        lexer_advance(&lexer);
    const bool has_arrow = lexer.token.kind == TOKEN_ARROW;
    lexer_advance(&lexer);
    return has_arrow && at_sense(&lexer);
}

/* Moves to the end of the line, and returns whether the line is words rather than mathematics.
 * "Minimize the cost of a diet" is words too: it has no sign or number after the keyword. */
static bool skip_prose(Lexer *lexer)
{
    const bool starts_with_sense = at_sense(lexer);
    const bool is_definition = token_is_word(lexer->text, lexer->token, "let");
    int n_names = 0;
    int n_others = 0;
    bool is_mathematics = false;
    for (; lexer->token.kind > TOKEN_NEWLINE; lexer_advance(lexer)) {
        const Token token = lexer->token;
        if (token.kind == TOKEN_NAME)
            n_names++;
        else if (token.kind > TOKEN_COLON)
            n_others++;
        if (token.kind == TOKEN_ARROW || (token.kind == TOKEN_RELATION && !is_definition) ||
            (lexer_keyword(lexer) >= KEYWORD_FREE && lexer_peek(lexer).kind <= TOKEN_NEWLINE))
            is_mathematics = true;
    }
    return starts_with_sense ? n_names > 2 && n_others == 0 && !is_mathematics : !is_mathematics;
}

void parse_title(Parser *parser)
{
    const char *text = parser->lexer.text;
    Span title = {0, 0};
    for (Lexer line = parser->lexer; line.token.kind != TOKEN_END; lexer_advance(&line)) {
        const Lexer start = line;
        if (!skip_prose(&line)) {
            if (title.end == 0 || !(at_sense(&start) || lexer_at_trailing_sense(start)))
                return;
            parser->problem->title = g_strstrip(span_text(text, title));
            parser->lexer = start;
            return;
        }
        if (title.end == 0 && start.token.kind != TOKEN_NEWLINE)
            title = (Span){start.token.span.start, line.token.span.start};
    }
}

/* Reads the "z =", "profit:" or "f(x, y) =" that may stand before the expression. */
static void parse_objective_name(Parser *parser)
{
    Lexer ahead = parser->lexer;
    Token name = {0};
    for (; ahead.token.kind == TOKEN_NAME && lexer_keyword(&ahead) != KEYWORD_SUBJECT_TO;
         lexer_advance(&ahead))
        name = ahead.token;
    if (ahead.token.kind == TOKEN_OPEN) {
        do
            lexer_advance(&ahead);
        while (ahead.token.kind == TOKEN_NAME || ahead.token.kind == TOKEN_COMMA);
        if (ahead.token.kind != TOKEN_CLOSE)
            return;
        lexer_advance(&ahead);
    }
    const bool has_colon = ahead.token.kind == TOKEN_COLON;
    if (has_colon)
        lexer_advance(&ahead);
    const bool has_equals =
        ahead.token.kind == TOKEN_RELATION && ahead.token.relation == RELATION_EQUAL;
    const bool is_bare = ahead.token.kind == TOKEN_NUMBER && name.span.end - name.span.start > 2 &&
                         name.span.end < ahead.token.span.start;
    if (name.kind != TOKEN_NAME || (!has_colon && !has_equals && !is_bare))
        return;
    parser->names_objective = true;

    token_spell_name(ahead.text, name, parser->name);
    g_free(parser->problem->objective_name);
    parser->problem->objective_name = g_strdup(parser->name->str);
    parser->lexer = ahead;
    parser->previous_end = name.span.end;
    if (has_equals)
        parser_advance(parser);
}

/* The objective may start on the line below its keyword, but a keyword there does not start it. */
static void skip_to_expression(Parser *parser)
{
    Lexer ahead = parser->lexer;
    while (ahead.token.kind == TOKEN_NEWLINE)
        lexer_advance(&ahead);
    if (ahead.token.kind != TOKEN_END && lexer_keyword(&ahead) != KEYWORD_SUBJECT_TO)
        parser->lexer = ahead;
}

static void parse_sense(Parser *parser)
{
    parser->problem->sense =
        lexer_keyword(&parser->lexer) == KEYWORD_MAXIMIZE ? SENSE_MAXIMIZE : SENSE_MINIMIZE;
    parser_skip_keyword(parser);
}

bool parse_objective(Parser *parser)
{
    Problem *problem = parser->problem;
    if (problem->sense != SENSE_NONE)
        return parser_fail(parser, parser_token(parser).span,
                           _("This is a second objective. A problem has only one."));
    if (at_sense(&parser->lexer))
        parse_sense(parser);
    skip_to_expression(parser);
    parse_objective_name(parser);
    skip_to_expression(parser);

    problem->objective_source.start = parser_token(parser).span.start;
    parser->in_objective = true;
    if (!parse_expression(parser, problem->costs, NULL))
        return false;
    problem->objective_source.end = parser->previous_end;
    problem->objective_has_decimals = parser->saw_decimal;
    expression_take_constant(problem->costs, problem->constant);
    if (problem->sense == SENSE_NONE && parser_accept(parser, TOKEN_ARROW))
        parse_sense(parser);
    return !parser_at(parser, TOKEN_RELATION) ||
           parser_fail_quoting(parser, parser_token(parser).span,
                               _("An objective has no “%s”. Put the constraints after “subject "
                                 "to”, or on lines of their own."));
}
