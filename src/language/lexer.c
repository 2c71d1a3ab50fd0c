#include "language/lexer.h"

#include "language/number.h"

#include <string.h>

typedef struct {
    const char *spelling;
    TokenKind kind;
    Relation relation;
} Spelling;

#define AT_MOST TOKEN_RELATION, RELATION_AT_MOST
#define AT_LEAST TOKEN_RELATION, RELATION_AT_LEAST
#define EQUAL TOKEN_RELATION, RELATION_EQUAL
#define IS(kind) kind, RELATION_EQUAL

/* Longer spellings come before their beginnings. The private-use characters are what the Symbol
 * font's glyphs turn into when copied from slides. */
static const Spelling symbols[] = {
    {"->", IS(TOKEN_ARROW)},
    {"→", IS(TOKEN_ARROW)},
    {"∀", IS(TOKEN_FOR_ALL)},
    {"+", IS(TOKEN_PLUS)},
    {"-", IS(TOKEN_MINUS)},
    {"**", IS(TOKEN_POWER)},
    {"*", IS(TOKEN_TIMES)},
    {"/", IS(TOKEN_DIVIDE)},
    {"<>", IS(TOKEN_NOT_EQUAL)},
    {"<=", AT_MOST},
    {"=<", AT_MOST},
    {"< =", AT_MOST},
    {"<", AT_MOST},
    {">=", AT_LEAST},
    {"=>", AT_LEAST},
    {"> =", AT_LEAST},
    {">", AT_LEAST},
    {"==", EQUAL},
    {"=", EQUAL},
    {",", IS(TOKEN_COMMA)},
    {";", IS(TOKEN_SEMICOLON)},
    {":=", EQUAL},
    {":", IS(TOKEN_COLON)},
    {"(", IS(TOKEN_OPEN)},
    {")", IS(TOKEN_CLOSE)},
    {"[", IS(TOKEN_OPEN)},
    {"]", IS(TOKEN_CLOSE)},
    {"{", IS(TOKEN_OPEN_BRACE)},
    {"}", IS(TOKEN_CLOSE_BRACE)},
    {"\\{", IS(TOKEN_OPEN_BRACE)},
    {"\\}", IS(TOKEN_CLOSE_BRACE)},
    {"...", IS(TOKEN_ELLIPSIS)},
    {". . .", IS(TOKEN_ELLIPSIS)},
    {"..", IS(TOKEN_ELLIPSIS)},
    {".", IS(TOKEN_PERIOD)},
    {"^", IS(TOKEN_POWER)},
    {"!=", IS(TOKEN_NOT_EQUAL)},
    {"_", IS(TOKEN_SUBSCRIPT)},
    {"'", IS(TOKEN_TRANSPOSE)},
    {"%", IS(TOKEN_PERCENT)},
    {"\\%", IS(TOKEN_PERCENT)},
    {"|", IS(TOKEN_BAR)},
    {"≤", AT_MOST},
    {"≦", AT_MOST},
    {"⩽", AT_MOST},
    {"\uF0A3", AT_MOST},
    {"≥", AT_LEAST},
    {"≧", AT_LEAST},
    {"⩾", AT_LEAST},
    {"\uF0B3", AT_LEAST},
    {"＝", EQUAL},
    {"\uF03D", EQUAL},
    {"≠", IS(TOKEN_NOT_EQUAL)},
    {"−", IS(TOKEN_MINUS)},
    {"–", IS(TOKEN_MINUS)},
    {"—", IS(TOKEN_MINUS)},
    {"‐", IS(TOKEN_MINUS)},
    {"‑", IS(TOKEN_MINUS)},
    {"‒", IS(TOKEN_MINUS)},
    {"－", IS(TOKEN_MINUS)},
    {"\uF02D", IS(TOKEN_MINUS)},
    {"＋", IS(TOKEN_PLUS)},
    {"\uF02B", IS(TOKEN_PLUS)},
    {"···", IS(TOKEN_ELLIPSIS)},
    {"· · ·", IS(TOKEN_ELLIPSIS)},
    {"×", IS(TOKEN_TIMES)},
    {"·", IS(TOKEN_TIMES)},
    {"⋅", IS(TOKEN_TIMES)},
    {"∙", IS(TOKEN_TIMES)},
    {"∗", IS(TOKEN_TIMES)},
    {"÷", IS(TOKEN_DIVIDE)},
    {"⁄", IS(TOKEN_DIVIDE)},
    {"∕", IS(TOKEN_DIVIDE)},
    {"²", IS(TOKEN_POWER)},
    {"³", IS(TOKEN_POWER)},
    {"∈", IS(TOKEN_ELEMENT_OF)},
    {"∞", IS(TOKEN_INFINITY)},
    {"∑", IS(TOKEN_SUM)},
    {"∣", IS(TOKEN_BAR)},
    {"ᵀ", IS(TOKEN_TRANSPOSE)},
    {"⊤", IS(TOKEN_TRANSPOSE)},
    {"⊺", IS(TOKEN_TRANSPOSE)},
    {"′", IS(TOKEN_TRANSPOSE)},
    {"’", IS(TOKEN_TRANSPOSE)},
    {"⟶", IS(TOKEN_ARROW)},
    {"≔", EQUAL},
    {"…", IS(TOKEN_ELLIPSIS)},
    {"⋯", IS(TOKEN_ELLIPSIS)},
    {"，", IS(TOKEN_COMMA)},
    {"；", IS(TOKEN_SEMICOLON)},
    {"：", IS(TOKEN_COLON)},
    {"（", IS(TOKEN_OPEN)},
    {"）", IS(TOKEN_CLOSE)},
    {"、", IS(TOKEN_COMMA)},
    {"．", IS(TOKEN_PERIOD)},
    {"。", IS(TOKEN_PERIOD)},
    {"％", IS(TOKEN_PERCENT)},
    {"｛", IS(TOKEN_OPEN_BRACE)},
    {"｝", IS(TOKEN_CLOSE_BRACE)},
    {"\u2028", IS(TOKEN_NEWLINE)},
    {"\u2029", IS(TOKEN_NEWLINE)},
};

static const Spelling commands[] = {
    {"le", AT_MOST},
    {"leq", AT_MOST},
    {"leqq", AT_MOST},
    {"leqslant", AT_MOST},
    {"ge", AT_LEAST},
    {"geq", AT_LEAST},
    {"geqq", AT_LEAST},
    {"geqslant", AT_LEAST},
    {"ne", IS(TOKEN_NOT_EQUAL)},
    {"neq", IS(TOKEN_NOT_EQUAL)},
    {"frac", IS(TOKEN_FRAC)},
    {"dfrac", IS(TOKEN_FRAC)},
    {"tfrac", IS(TOKEN_FRAC)},
    {"cdot", IS(TOKEN_TIMES)},
    {"times", IS(TOKEN_TIMES)},
    {"in", IS(TOKEN_ELEMENT_OF)},
    {"dots", IS(TOKEN_ELLIPSIS)},
    {"ldots", IS(TOKEN_ELLIPSIS)},
    {"cdots", IS(TOKEN_ELLIPSIS)},
    {"to", IS(TOKEN_ARROW)},
    {"rightarrow", IS(TOKEN_ARROW)},
    {"forall", IS(TOKEN_FOR_ALL)},
    {"longrightarrow", IS(TOKEN_ARROW)},
    {"dotsc", IS(TOKEN_ELLIPSIS)},
    {"infty", IS(TOKEN_INFINITY)},
    {"sum", IS(TOKEN_SUM)},
    {"Sigma", IS(TOKEN_SUM)},
    {"top", IS(TOKEN_TRANSPOSE)},
    {"intercal", IS(TOKEN_TRANSPOSE)},
    {"prime", IS(TOKEN_TRANSPOSE)},
    {"mid", IS(TOKEN_BAR)},
    {"vert", IS(TOKEN_BAR)},
    {"lvert", IS(TOKEN_BAR)},
    {"rvert", IS(TOKEN_BAR)},
    {"colon", IS(TOKEN_COLON)},
    {"lbrace", IS(TOKEN_OPEN_BRACE)},
    {"rbrace", IS(TOKEN_CLOSE_BRACE)},
};

static const char *scan_word(Lexer *lexer, const char *p, Token *token)
{
    const bool is_sigma = g_utf8_get_char(p) == U'Σ' && (guchar)*g_utf8_next_char(p) != 0xCE &&
                          (guchar)*g_utf8_next_char(p) != 0xCF;
    token->kind = is_sigma ? TOKEN_SUM : TOKEN_NAME;
    if (is_sigma)
        return g_utf8_next_char(p);
    const char *end = keyword_scan(p, &lexer->layout, &token->phrase);
    if (end == p)
        return word_skip(&lexer->layout, p);
    /* y⁺ and y′ are names, although they start with a keyword. */
    Layout layout = lexer->layout;
    if (token->phrase.is_reserved || token->phrase.wording == WORDING_CHINESE || *end == '_' ||
        word_skip(&layout, p) <= end)
        return end;
    token->phrase = (Phrase){0};
    return word_skip(&lexer->layout, p);
}

static const char *scan_symbol(const char *p, Token *token)
{
    const char *word_end = *p == '\\' ? layout_skip_letters(p + 1) : p;
    const bool is_command = word_end > p + 1;
    const Spelling *table = is_command ? commands : symbols;
    const size_t count = is_command ? G_N_ELEMENTS(commands) : G_N_ELEMENTS(symbols);
    const char *start = is_command ? p + 1 : p;
    for (const Spelling *symbol = table; symbol < table + count; symbol++) {
        if (*start != *symbol->spelling || !g_str_has_prefix(start, symbol->spelling))
            continue;
        const char *end = start + strlen(symbol->spelling);
        if (is_command && end != word_end)
            continue;
        token->kind = symbol->kind;
        token->relation = symbol->relation;
        token->is_strict = end == p + 1 && (*p == '<' || *p == '>');
        return end;
    }
    token->kind =
        g_utf8_get_char(p) >= U'①' && g_utf8_get_char(p) <= U'⑳' ? TOKEN_ROW_NUMBER : TOKEN_UNKNOWN;
    return is_command ? word_end : g_utf8_next_char(p);
}

/* LaTeX's \\ or \\[2ex]. Followed by a real line break, the two count as one. */
static const char *scan_latex_break(Lexer *lexer, const char *p)
{
    Gap gap;
    p += 2;
    if (*p == '[') {
        const char *end = layout_skip_letters(p + 1 + strspn(p + 1, "-.0123456789"));
        p = *end == ']' && g_ascii_isalpha(end[-1]) ? end + 1 : p;
    }
    Layout layout = lexer->layout;
    const char *end = layout_skip(&layout, p, &gap);
    if (*end != '\n')
        return p;
    lexer->layout = layout;
    return end + 1;
}

static const char *scan_command(Lexer *lexer, const char *p, Token *token)
{
    const char *end = layout_skip_letters(p + 1);
    if (p[1] == '\\') {
        token->kind = TOKEN_NEWLINE;
        return scan_latex_break(lexer, p);
    }
    const char *matrix = MAX(layout_skip_matrix(p, "\\begin"), layout_skip_matrix(p, "\\end"));
    if (matrix != p) {
        token->kind = p[1] == 'b' ? TOKEN_OPEN : TOKEN_CLOSE;
        return matrix;
    }
    token->kind = TOKEN_NAME;
    if (end == p + strlen("\\max") &&
        (g_str_has_prefix(p, "\\max") || g_str_has_prefix(p, "\\min"))) {
        token->phrase.keyword = p[2] == 'a' ? KEYWORD_MAXIMIZE : KEYWORD_MINIMIZE;
        return end;
    }
    return word_greek_letter(p) ? word_skip(&lexer->layout, end) : scan_symbol(p, token);
}

static bool starts_comment(const Lexer *lexer, const char *p)
{
    const bool after_blank = p == lexer->text || g_ascii_isspace(p[-1]);
    return *p == '#' || (p[0] == '/' && p[1] == '/') ||
           (*p == '%' && after_blank && lexer->token.kind <= TOKEN_NEWLINE);
}

static const char *scan(Lexer *lexer, const char *p, Token *token)
{
    if (word_starts_at(p))
        return scan_word(lexer, p, token);
    if (lpp_number_starts_at(p)) {
        token->kind = TOKEN_NUMBER;
        return lpp_number_skip(p);
    }
    if (*p == '\0') {
        token->kind = TOKEN_END;
        return p;
    }
    if (*p == '\n' || starts_comment(lexer, p)) {
        token->kind = TOKEN_NEWLINE;
        p += strcspn(p, "\n");
        return *p ? p + 1 : p;
    }
    if (*p == '{')
        layout_open_brace(&lexer->layout);
    if (*p == '}')
        layout_close_brace(&lexer->layout);
    return *p == '\\' ? scan_command(lexer, p, token) : scan_symbol(p, token);
}

void lexer_advance(Lexer *lexer)
{
    Token token = {0};
    lexer->layout.is_in_fraction =
        lexer->token.kind == TOKEN_FRAC || lexer->token.kind == TOKEN_CLOSE_BRACE;
    const char *start =
        layout_skip(&lexer->layout, lexer->text + lexer->token.span.end, &token.gap);
    const char *end = scan(lexer, start, &token);
    token.span = (Span){(int)(start - lexer->text), (int)(end - lexer->text)};
    lexer->token = token;
}

Lexer lexer_start(const char *text, int position)
{
    g_assert(position >= 0);
    return lexer_next((Lexer){text, {.text = text}, {.span = {position, position}}});
}

Lexer lexer_next(Lexer lexer)
{
    lexer_advance(&lexer);
    return lexer;
}

Token lexer_peek(const Lexer *lexer)
{
    return lexer_next(*lexer).token;
}

Lexer lexer_past_newlines(Lexer lexer)
{
    while (lexer.token.kind == TOKEN_NEWLINE)
        lexer_advance(&lexer);
    return lexer;
}

/* Only a matrix goes on past a line's end. */
Lexer lexer_past_item(Lexer lexer)
{
    const bool is_environment = lexer_at_environment(&lexer);
    bool has_names = false;
    int depth = 0;
    do {
        depth += token_opens(lexer.token) - token_closes(lexer.token);
        has_names = has_names || lexer.token.kind == TOKEN_NAME;
        lexer_advance(&lexer);
    } while (depth > 0 && lexer.token.kind != TOKEN_END &&
             (lexer.token.kind != TOKEN_NEWLINE || is_environment || !has_names));
    return lexer;
}

void lexer_cut(Lexer *lexer, int end)
{
    g_assert(end > lexer->token.span.start && end <= lexer->token.span.end);
    lexer->token.span.end = end;
}

void lexer_cut_after_letter(Lexer *lexer)
{
    lexer_cut(lexer, (int)(g_utf8_next_char(lexer_spelling(lexer)) - lexer->text));
}

void lexer_cut_at_comma(Lexer *lexer)
{
    const char *comma = lexer_find_comma(lexer);
    if (comma)
        lexer_cut(lexer, (int)(comma - lexer->text));
}

const char *lexer_find_comma(const Lexer *lexer)
{
    const char *comma = lexer->token.kind == TOKEN_NUMBER
                            ? memchr(lexer_spelling(lexer), ',', (size_t)token_length(lexer->token))
                            : NULL;
    return comma && comma[-1] != '{' ? comma : NULL;
}

bool lexer_at_environment(const Lexer *lexer)
{
    return lexer->token.kind == TOKEN_OPEN && *lexer_spelling(lexer) == '\\';
}
