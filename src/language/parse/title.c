/* Lines of words above a problem. */
#include "language/parse/parser.h"

#include <string.h>

typedef enum {
    LINE_WORDS,
    LINE_WORDS_OR_OBJECTIVE, /* "Minimize the cost of a diet", but also "min b y" */
    LINE_DEFINITION,
    LINE_MATHEMATICS,
} LineKind;

/* "Let x = chairs" is words: what follows the = is not made of numbers alone. */
static bool defines_number(Parser *parser, Lexer lexer)
{
    while (lexer.token.kind != TOKEN_RELATION)
        lexer_advance(&lexer);
    lexer_advance(&lexer);
    if (token_opens(lexer.token) || lexer.token.kind <= TOKEN_NEWLINE)
        return true;
    for (; lexer.token.kind > TOKEN_SEMICOLON; lexer = lexer_past_item(lexer)) {
        const Symbol *symbol = parser_find(parser, &lexer);
        if (parser_at_function(parser, &lexer) || lexer.token.phrase.keyword == KEYWORD_IN)
            return true;
        if (lexer.token.kind == TOKEN_NAME && !(symbol && symbol->is_defined))
            return false;
    }
    return true;
}

/* Whether the name, or a member of its family, stands in the next few lines. */
static bool is_named_again(Lexer lexer, Span name)
{
    const int nearby = 2000;
    const int length = name.end - name.start;
    for (; lexer.token.kind != TOKEN_END && lexer.token.span.start < name.end + nearby;
         lexer_advance(&lexer)) {
        const char *word = lexer_spelling(&lexer);
        if (lexer.token.kind == TOKEN_NAME && !lexer.token.phrase.is_reserved &&
            strncmp(word, lexer.text + name.start, (size_t)length) == 0 &&
            (token_length(lexer.token) == length || !g_ascii_islower(word[length])))
            return true;
    }
    return false;
}

/* "x, y integer" is about variables that are named again, unlike "Programación entera". */
static bool is_declaration(Lexer lexer)
{
    Span name = {0, 0};
    int n_names = 0;
    int n_commas = 0;
    bool declares = false;
    const bool declares_all = lexer.token.phrase.keyword == KEYWORD_ALL_VARIABLES;
    for (; lexer.token.kind > TOKEN_NEWLINE; lexer_advance(&lexer)) {
        const Keyword keyword = lexer.token.phrase.keyword;
        if (declares_all && keyword_is_declaration(keyword))
            return true;
        declares = declares || keyword_is_declaration(keyword);
        n_commas += lexer.token.kind == TOKEN_COMMA || keyword == KEYWORD_AND;
        if (lexer.token.kind == TOKEN_NAME &&
            (keyword == KEYWORD_NONE || keyword == KEYWORD_AND_LETTER) && n_names++ == 0)
            name = lexer.token.span;
    }
    return declares && n_names > 0 && n_names <= n_commas + 1 && is_named_again(lexer, name);
}

/* Moves to the end of the line. */
static LineKind classify(Parser *parser, Lexer *lexer)
{
    const Lexer start = *lexer;
    const bool is_let = start.token.phrase.keyword == KEYWORD_LET;
    int n_names = 0;
    bool has_operators = false;
    bool has_relation = false;
    TokenKind last = TOKEN_END;
    for (; lexer->token.kind > TOKEN_NEWLINE; lexer_advance(lexer)) {
        const Token token = lexer->token;
        last = token.kind;
        n_names += token.kind == TOKEN_NAME;
        has_operators |= token.kind > TOKEN_NAME || (token.kind == TOKEN_NUMBER &&
                                                     start.token.phrase.wording == WORDING_ENGLISH);
        has_relation |=
            token.kind == TOKEN_ARROW ||
            ((token.kind == TOKEN_RELATION || token.kind == TOKEN_ELEMENT_OF) && !is_let);
    }
    if (lexer_at_let(start) ? defines_number(parser, start) : lexer_at_data(start))
        return LINE_DEFINITION;
    /* "var x;" is a statement of some other language. */
    const bool is_statement = last == TOKEN_SEMICOLON && g_ascii_islower(*lexer_spelling(&start));
    if (has_relation || is_statement || is_declaration(start))
        return LINE_MATHEMATICS;
    if (!parser_at_objective(parser, start))
        return LINE_WORDS;
    return (n_names > 2 || start.token.phrase.wording != WORDING_ENGLISH) && !has_operators
               ? LINE_WORDS_OR_OBJECTIVE
               : LINE_MATHEMATICS;
}

/* Words are a title only if an objective or a definition comes after them. */
static int find_end_of_words(Parser *parser)
{
    const int start = parser_token(parser).span.start;
    int last_sense = NONE;
    for (Lexer line = parser->lexer; line.token.kind != TOKEN_END; lexer_advance(&line)) {
        const Lexer at = line;
        const LineKind kind = classify(parser, &line);
        if (kind == LINE_MATHEMATICS && parser_at_objective(parser, at))
            return at.token.span.start;
        if (kind == LINE_WORDS_OR_OBJECTIVE)
            last_sense = at.token.span.start;
        if (kind >= LINE_DEFINITION)
            return last_sense != NONE        ? last_sense
                   : kind == LINE_DEFINITION ? at.token.span.start
                                             : start;
    }
    return last_sense != NONE ? last_sense : start;
}

/* "x + y 4" has lost its relation, "let b = 2 a" names what has no value, and "Let x be integer" is
 * not how that is declared. */
static bool looks_like_mathematics(Lexer lexer)
{
    const bool is_let = lexer_at_let(lexer);
    bool has_words = false;
    bool has_sign = false;
    bool has_variable = false;
    for (TokenKind before = TOKEN_END; lexer.token.kind > TOKEN_NEWLINE; lexer_advance(&lexer)) {
        const TokenKind kind = lexer.token.kind;
        if (has_variable && keyword_is_declaration(lexer.token.phrase.keyword))
            return true;
        const bool is_short = lexer_at_short_name(&lexer);
        has_words |= kind == TOKEN_NAME && !is_short;
        has_variable |= is_short && !strchr("aAI", *lexer_spelling(&lexer));
        has_sign |= kind == TOKEN_PLUS || kind == TOKEN_TIMES ||
                    (before == TOKEN_RELATION && kind == TOKEN_NUMBER);
        before = kind;
    }
    return has_sign && (is_let || !has_words);
}

bool parse_title(Parser *parser, Node *text)
{
    if (parser->has_objective || parser->has_rows || parser->n_groups > 0)
        return false;
    if (parser_token(parser).span.start >= parser->title_until)
        parser->title_until = find_end_of_words(parser);
    if (parser_token(parser).span.start >= parser->title_until)
        return false;
    const Lexer start = parser->lexer;
    Lexer end = start;
    while (end.token.kind > TOKEN_NEWLINE)
        lexer_advance(&end);
    Node *title = parser_take_words(parser, NODE_TITLE, end.token.span.start);
    if (looks_like_mathematics(start))
        findings_notice(parser->findings, NOTICE_TITLE, title->span,
                        _("“%s” is read as words above the problem, and is not part of it."));
    return parser_add(parser, text, title);
}
