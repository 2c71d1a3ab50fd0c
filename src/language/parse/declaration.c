/* What is declared of variables: "integer", "are non-negative", "∈ ℝ₊", "= 0 or 1". */
#include "language/parse/parser.h"

#include <string.h>

enum {
    INDEX_LETTERS = 1 << ('i' - 'a') | 1 << ('j' - 'a') | 1 << ('k' - 'a')
};

static bool is_digit(const Lexer *lexer, char digit)
{
    return token_length(lexer->token) == 1 && *lexer_spelling(lexer) == digit;
}

/* Where "= 0 or 1", "= {0, 1}", "= 0, 1", "= 0/1" or "= 0-1" ends, if it starts here; else NONE. */
static int end_of_zero_or_one(Lexer lexer)
{
    if (!token_is_equals(lexer.token) && lexer.token.phrase.keyword != KEYWORD_IS)
        return NONE;
    lexer_advance(&lexer);
    const bool is_braced = lexer.token.kind == TOKEN_OPEN_BRACE;
    if (is_braced)
        lexer_advance(&lexer);
    if (g_str_has_prefix(lexer_spelling(&lexer), "0,1") && token_length(lexer.token) == 3)
        lexer_cut(&lexer, lexer.token.span.start + 1);
    const Lexer between = lexer_next(lexer);
    const Lexer one = lexer_next(between);
    const bool is_or = between.token.phrase.keyword == KEYWORD_OR;
    const bool is_mark = between.token.gap == GAP_NONE &&
                         (between.token.kind == TOKEN_COMMA || between.token.kind == TOKEN_DIVIDE ||
                          between.token.kind == TOKEN_MINUS);
    if (!is_digit(&lexer, '0') || !(is_or || is_mark) || !is_digit(&one, '1'))
        return NONE;
    const Token after = lexer_peek(&one);
    if (is_braced)
        return after.kind == TOKEN_CLOSE_BRACE ? after.span.end : NONE;
    const bool goes_on = after.kind >= TOKEN_NUMBER &&
                         (after.kind < TOKEN_OPEN || after.kind == TOKEN_RELATION) &&
                         after.phrase.keyword != KEYWORD_FOR && after.gap < GAP_CELL;
    return goes_on && !is_or ? NONE : one.token.span.end;
}

static bool at_zero_or_one(Lexer lexer)
{
    return end_of_zero_or_one(lexer) != NONE;
}

/* x = 0,1 is a tenth, unless it is said of several variables. */
static bool at_binary(Parser *parser, Lexer lexer)
{
    const Lexer value = lexer_next(lexer);
    if (parser->statement.is_past_relation || !parser->statement.has_subject ||
        !at_zero_or_one(lexer))
        return false;
    const bool is_decimal = lexer_find_comma(&value) != NULL;
    const bool is_of_several =
        parser->statement.has_list || (parser->statement.subscripts & INDEX_LETTERS);
    if (value.token.kind == TOKEN_NUMBER && lexer_peek(&value).phrase.keyword != KEYWORD_OR)
        findings_notice(
            parser->findings, NOTICE_DECLARATION,
            (Span){value.token.span.start, end_of_zero_or_one(lexer)},
            is_decimal && !is_of_several
                ? _("“%s” is read as one number. For a variable that is 0 or 1, write “x binary”.")
                : _("“%s” is read as “0 or 1”."));
    return !is_decimal || is_of_several;
}

/* "= 0, 1, 2, …" */
static bool at_endless_list(Lexer lexer)
{
    if (!token_is_equals(lexer.token) || lexer_peek(&lexer).kind != TOKEN_NUMBER)
        return false;
    const int most = 8;
    lexer_advance(&lexer);
    Token last = lexer.token;
    for (int count = 0;
         count < most && (lexer.token.kind == TOKEN_NUMBER || lexer.token.kind == TOKEN_COMMA);
         count++) {
        last = lexer.token;
        lexer_advance(&lexer);
    }
    return last.kind == TOKEN_COMMA && lexer.token.kind == TOKEN_ELLIPSIS &&
           lexer_peek(&lexer).kind <= TOKEN_NEWLINE;
}

static bool at_element_of(const Lexer *lexer)
{
    const Token next = lexer->token.phrase.keyword == KEYWORD_IN ? lexer_peek(lexer) : (Token){0};
    return lexer->token.kind == TOKEN_ELEMENT_OF || token_opens(next) || next.kind == TOKEN_NAME ||
           at_endless_list(*lexer);
}

static bool is_conjunction(Token token)
{
    const Keyword keyword = token.phrase.keyword;
    return token.kind == TOKEN_COMMA || keyword == KEYWORD_AND || keyword == KEYWORD_AND_LETTER;
}

/* Past ", and are" and its like. */
static Lexer past_conjunctions(Lexer lexer)
{
    const int most = 4;
    if (lexer.token.phrase.keyword == KEYWORD_AND_LETTER) {
        const Lexer next = lexer_next(lexer);
        if (lexer.token.gap != GAP_BLANK || next.token.phrase.wording == WORDING_ENGLISH)
            return lexer;
        lexer = next;
    }
    for (int count = 0; count < most && !at_zero_or_one(lexer); count++) {
        const Keyword keyword = lexer.token.phrase.keyword;
        if (lexer.token.kind != TOKEN_COMMA && keyword != KEYWORD_AND && keyword != KEYWORD_IS)
            break;
        lexer_advance(&lexer);
    }
    return lexer;
}

/* After a comma, the word may also start a statement: "int y", or "bin <= 4". */
bool parser_at_declaration(Parser *parser, Lexer lexer)
{
    const Lexer word = past_conjunctions(lexer);
    const bool is_joined = is_conjunction(lexer.token);
    if (at_element_of(&word) || at_zero_or_one(word))
        return !is_joined && (at_element_of(&word) || at_binary(parser, word));
    const Keyword keyword =
        is_joined ? parser_keyword_at(parser, &word) : word.token.phrase.keyword;
    if (!keyword_is_declaration(keyword))
        return false;
    const Lexer after = lexer_next(word);
    const Keyword next = parser_keyword_at(parser, &after);
    if (after.token.kind == TOKEN_NAME)
        return (next != KEYWORD_NONE && (!is_joined || next != KEYWORD_AND_LETTER)) ||
               (!is_joined && after.token.phrase.keyword == KEYWORD_AND_LETTER) ||
               parser_at_quantifier(parser, after) || (!is_joined && after.token.gap >= GAP_WIDE);
    return token_ends_statement(after.token) || token_closes(after.token) ||
           after.token.kind == TOKEN_OPEN || after.token.kind >= TOKEN_ELLIPSIS;
}

static Node *add_declaration(Parser *parser, Node *rows, Node *declaration, Keyword keyword)
{
    if (declaration)
        declaration->keyword = keyword;
    return parser_add(parser, rows, declaration);
}

/* Past the raised and lowered marks of ℝⁿ₊, ℤ_{≥0} or {0,1}^n. */
static int end_of_marks(Lexer lexer, int end)
{
    for (int depth = 0; lexer.token.kind > TOKEN_NEWLINE; lexer_advance(&lexer)) {
        const Token token = lexer.token;
        if (depth == 0 &&
            (token.gap != GAP_NONE || token.kind <= TOKEN_COLON || token_closes(token)))
            break;
        depth += token_opens(token) - token_closes(token);
        end = token.span.end;
    }
    return end;
}

/* The marks are a size, which the variables already have, and a sign. */
static Node *parse_marks(Parser *parser, Node *rows, Span marks)
{
    static const char *const pattern =
        "^(?:[_^{} ]|\\\\(?:mathbb|mathbf|times|rm)\\b|×)*(?:([0-9]+|[a-z])"
        "(?:[_^{} ]|\\\\times|×)*(?:[0-9]+|[a-z])?)?[_^{} ]*"
        "(\\+|(?:>=|≥|\\\\geq?) ?0|-|(?:<=|≤|\\\\leq?) ?0)?[_^{} ]*([0-9]+|[a-z])?[{} ]*$";
    g_autofree char *written = span_text(parser->lexer.text, marks);
    g_autofree char *plain = g_utf8_normalize(written, -1, G_NORMALIZE_NFKC);
    g_autoptr(GString) text = g_string_new(plain);
    g_string_replace(text, "−", "-", 0);
    g_autoptr(GRegex) regex = text->len > 0 ? g_regex_new(pattern, 0, 0, NULL) : NULL;
    g_autoptr(GMatchInfo) match = NULL;
    if (regex && !g_regex_match(regex, text->str, 0, &match))
        return parser_fail(parser, marks,
                           _("After ∈ there can be ℝ, ℝ+, ℤ, ℤ+, ℕ, {0, 1} or [0, 5]."));
    g_autofree char *sign = match ? g_match_info_fetch(match, 2) : NULL;
    Node *declaration = parser_take_words(parser, NODE_DECLARATION, marks.end);
    if (!sign || !*sign)
        return add_declaration(parser, rows, declaration, KEYWORD_REAL);
    const bool is_above = *sign == '+' || *sign == '>' || strstr(sign, "≥") || strstr(sign, "ge");
    return add_declaration(parser, rows, declaration,
                           is_above ? KEYWORD_NONNEGATIVE : KEYWORD_NONPOSITIVE);
}

static Node *parse_named_domain(Parser *parser, Node *rows)
{
    const Token token = parser_token(parser);
    const char *spelling = lexer_spelling(&parser->lexer);
    const gunichar letter = token.kind == TOKEN_NAME ? plain_letter(spelling) : 0;
    if (letter != 'r' && letter != 'z' && letter != 'n' && letter != 'b')
        return parser_fail(parser, token.span,
                           _("After ∈ there can be ℝ, ℝ+, ℤ, ℤ+, ℕ, {0, 1} or [0, 5]."));
    const Span marks = {(int)(g_utf8_next_char(spelling) - parser->lexer.text),
                        end_of_marks(lexer_next(parser->lexer), token.span.end)};
    if (letter == 'n')
        add_declaration(parser, rows, parser_open(parser, NODE_DECLARATION), KEYWORD_NONNEGATIVE);
    if (letter != 'r')
        add_declaration(parser, rows, parser_open(parser, NODE_DECLARATION),
                        letter == 'b' ? KEYWORD_BINARY : KEYWORD_INTEGER);
    return parse_marks(parser, rows, marks);
}

Node *parse_side(Parser *parser)
{
    Lexer ahead = parser->lexer;
    if (token_is_sign(ahead.token))
        lexer_advance(&ahead);
    if (ahead.token.kind != TOKEN_INFINITY && parser_keyword_at(parser, &ahead) != KEYWORD_INFINITY)
        return parse_expression(parser);
    const bool is_negated = parser_at(parser, TOKEN_MINUS);
    Node *infinity = parser_take_words(parser, NODE_INFINITY, ahead.token.span.end);
    infinity->is_negated = is_negated;
    return infinity;
}

static Node *parse_interval(Parser *parser)
{
    const Token open = parser_token(parser);
    const Context outer = parser->context;
    Node *interval = parser_open(parser, NODE_INTERVAL);
    if (!parser_enter(parser, (Context){.commas_separate = true}) ||
        !parser_add(parser, interval, parse_side(parser)))
        return NULL;
    if (!parser_accept(parser, TOKEN_COMMA) && !parser_accept(parser, TOKEN_SEMICOLON))
        return parser_fail_unexpected(parser);
    if (!parser_add(parser, interval, parse_side(parser)) || !parser_leave(parser, open, outer))
        return NULL;
    const char *text = parser->lexer.text;
    if ((text[open.span.start] == '(' && interval->first->next->kind != NODE_INFINITY) ||
        (text[parser->previous.span.start] == ')' && interval->first->kind != NODE_INFINITY))
        findings_notice(parser->findings, NOTICE_STRICT_INEQUALITY, open.span,
                        _("A linear program has no open intervals: the ends are included."));
    return parser_close(parser, interval);
}

Node *parse_domain(Parser *parser)
{
    return parser_at(parser, TOKEN_OPEN) ? parse_interval(parser) : parse_set(parser);
}

static Node *parse_membership(Parser *parser, Node *rows)
{
    if (!parser_accept(parser, TOKEN_RELATION))
        parser_skip(parser);
    if (parser_at(parser, TOKEN_NAME) || token_ends_statement(parser_token(parser)))
        return parse_named_domain(parser, rows);
    Node *declaration =
        parser_close(parser, parser_wrap(parser, NODE_DECLARATION, parse_domain(parser)));
    const int end = parser->previous.span.end;
    if (!add_declaration(parser, rows, declaration, KEYWORD_IN))
        return NULL;
    const int marked_end = end_of_marks(parser->lexer, end);
    return marked_end > end ? parse_marks(parser, rows, (Span){end, marked_end}) : rows;
}

/* "are", "both" or "all", in any of the languages. */
static bool is_about_several(const Lexer *lexer)
{
    static const char *const singulars[] = {"is", "must be", "es", "est",  "ist", "为",
                                            "為", "是",      "取", "取值", NULL};
    g_autofree char *word = g_ascii_strdown(lexer_spelling(lexer), token_length(lexer->token));
    return !g_strv_contains(singulars, word);
}

Node *parse_declarations(Parser *parser, Node *rows)
{
    while (rows && parser_at_declaration(parser, parser->lexer)) {
        const Lexer word = past_conjunctions(parser->lexer);
        bool is_plural = word.text[word.token.span.end - 1] == 's';
        while (parser_token(parser).span.start < word.token.span.start) {
            is_plural |= parser_token(parser).phrase.keyword == KEYWORD_IS &&
                         is_about_several(&parser->lexer);
            parser_skip(parser);
        }
        if (at_element_of(&word)) {
            rows = parse_membership(parser, rows);
        } else if (at_zero_or_one(word)) {
            const int end = end_of_zero_or_one(word);
            add_declaration(parser, rows, parser_take_words(parser, NODE_DECLARATION, end),
                            KEYWORD_BINARY);
        } else {
            add_declaration(parser, rows, parser_take(parser, NODE_DECLARATION),
                            word.token.phrase.keyword)
                ->first->is_plural = is_plural;
        }
    }
    return rows;
}
