#include "language/lexer.h"

#include "language/number.h"

#include <string.h>

typedef struct {
    const char *spelling;
    TokenKind kind;
    Relation relation;
} Symbol;

#define AT_MOST TOKEN_RELATION, RELATION_AT_MOST
#define AT_LEAST TOKEN_RELATION, RELATION_AT_LEAST
#define EQUAL TOKEN_RELATION, RELATION_EQUAL
#define IS(kind) kind, RELATION_EQUAL

/* Longer spellings come before their beginnings. The private-use characters are what the Symbol
 * font's glyphs turn into when copied from slides. */
static const Symbol symbols[] = {
    {"->", IS(TOKEN_ARROW)},
    {"→", IS(TOKEN_ARROW)},
    {"∀", IS(TOKEN_FOR_ALL)},
    {"+", IS(TOKEN_PLUS)},
    {"-", IS(TOKEN_MINUS)},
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
    {".", IS(TOKEN_PERIOD)},
    {"^", IS(TOKEN_POWER)},
    {"!=", IS(TOKEN_NOT_EQUAL)},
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
    {"…", IS(TOKEN_ELLIPSIS)},
    {"⋯", IS(TOKEN_ELLIPSIS)},
    {"，", IS(TOKEN_COMMA)},
    {"；", IS(TOKEN_SEMICOLON)},
    {"：", IS(TOKEN_COLON)},
    {"（", IS(TOKEN_OPEN)},
    {"）", IS(TOKEN_CLOSE)},
    {"\u2028", IS(TOKEN_NEWLINE)},
    {"\u2029", IS(TOKEN_NEWLINE)},
};

static const Symbol commands[] = {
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
    {"max", IS(TOKEN_NAME)},
    {"min", IS(TOKEN_NAME)},
};

/* LaTeX commands that only arrange the page, by what becomes of their argument. */
static const char *const spacers[] = {"quad",         "qquad",    "left",  "right",
                                      "displaystyle", "nonumber", "notag", "limits",
                                      "rm",           "bf",       NULL};
static const char *const wrappers[] = {"text",   "textrm", "textbf", "textit",       "mbox",
                                       "mathrm", "mathit", "mathbb", "operatorname", NULL};
static const char *const discarders[] = {"begin", "end", "label", "tag", "hspace", "phantom", NULL};

static bool is_one_of(const char *start, const char *end, const char *const *words)
{
    for (; *words; words++)
        if (strncmp(start, *words, (size_t)(end - start)) == 0 && (*words)[end - start] == '\0')
            return true;
    return false;
}

static const char *skip_letters(const char *p)
{
    while (g_ascii_isalpha(*p))
        p++;
    return p;
}

/* Past {…}, or p itself when no short group starts there. */
static const char *skip_group(const char *p)
{
    enum {
        LONGEST = 200
    };
    int depth = 0;
    for (const char *q = p; *p == '{' && *q && *q != '\n' && q < p + LONGEST; q++) {
        depth += (*q == '{') - (*q == '}');
        if (depth == 0)
            return q + 1;
    }
    return p;
}

/* Past the LaTeX layout at the backslash, or p itself when the command means something. */
static const char *skip_layout(Lexer *lexer, const char *p)
{
    if (p[1] != '\0' && strchr(" ,;:![]()", p[1]))
        return p + 2;
    const char *end = skip_letters(p + 1);
    if (g_str_has_prefix(p, "\\left\\{") || g_str_has_prefix(p, "\\right."))
        return p + strlen("\\right.");
    if (is_one_of(p + 1, end, spacers))
        return end;
    if (is_one_of(p + 1, end, wrappers) && *end == '{') {
        lexer->wrappers++;
        return end + 1;
    }
    if (is_one_of(p + 1, end, discarders)) {
        const bool has_columns = g_str_has_prefix(p, "\\begin{array") ||
                                 g_str_has_prefix(p, "\\begin{alignat") ||
                                 g_str_has_prefix(p, "\\begin{alignedat");
        return has_columns ? skip_group(skip_group(end)) : skip_group(end);
    }
    return p;
}

static bool is_blank_character(gunichar c)
{
    const GUnicodeType type = g_unichar_type(c);
    const bool is_bullet = c == U'•' || c == U'◦' || c == U'▪' || c == U'●' || c == 0xF0B7;
    return type == G_UNICODE_SPACE_SEPARATOR || type == G_UNICODE_FORMAT || is_bullet;
}

static const char *skip_blanks(Lexer *lexer, const char *p)
{
    for (const char *before = NULL; p != before;) {
        before = p;
        if (*p == ' ' || *p == '\t' || *p == '\r' || *p == '\f' || *p == '&' || *p == '$' ||
            *p == '~') {
            p++;
        } else if (*p == '}' && lexer->wrappers > 0) {
            lexer->wrappers--;
            p++;
        } else if (*p == '_' && lexer->token.kind == TOKEN_NAME &&
                   lexer->text[lexer->token.span.start] == '\\') {
            p = p[1] == '{' || p[1] == '\0' ? skip_group(p + 1)
                                            : g_utf8_next_char(p + 1); /* \max_{x, y} */
        } else if (*p == '\\') {
            p = skip_layout(lexer, p);
        } else if ((guchar)*p >= 0x80 && is_blank_character(g_utf8_get_char(p))) {
            p = g_utf8_next_char(p);
        }
    }
    return p;
}

static bool is_subscript_digit(gunichar c)
{
    return c >= U'₀' && c <= U'₉';
}

static const char *skip_name(const char *p)
{
    while (true) {
        while (g_ascii_isalnum(*p) || *p == '\'')
            p++;
        const gunichar c = (guchar)*p < 0x80 ? 0 : g_utf8_get_char(p);
        if (*p == '_')
            p = skip_group(p + 1);
        else if (p[0] == '\\' && p[1] == '_')
            p += 2;
        else if (c && (g_unichar_isalpha(c) || g_unichar_ismark(c) || is_subscript_digit(c) ||
                       c == U'′' || c == U'’'))
            p = g_utf8_next_char(p);
        else
            return p;
    }
}

/* In lower case, and upright: word processors set 𝑚𝑎𝑥 in letters of their own. */
static gunichar plain_letter(const char *p)
{
    gunichar letter = (guchar)*p < 0x80 ? (gunichar)*p : g_utf8_get_char(p);
    if (letter >= U'𝐀' || letter == U'ℎ')
        g_unichar_fully_decompose(letter, TRUE, &letter, 1);
    return letter < 0x80 ? (gunichar)g_ascii_tolower((char)letter) : letter;
}

/* Past s.t., s.t or s. t., which count as one word; else p itself. */
static const char *skip_st(const char *p)
{
    const char *dot = g_utf8_next_char(p);
    if (*dot != '.' || plain_letter(p) != 's')
        return p;
    const char *t = dot + (dot[1] == ' ' ? 2 : 1);
    if (plain_letter(t) != 't' || g_ascii_isalnum(*g_utf8_next_char(t)))
        return p;
    const char *end = g_utf8_next_char(t);
    return *end == '.' ? end + 1 : end;
}

static const char *scan_symbol(const char *p, Token *token)
{
    const char *word_end = *p == '\\' ? skip_letters(p + 1) : p;
    const bool is_command = word_end > p + 1;
    const Symbol *table = is_command ? commands : symbols;
    const size_t count = is_command ? G_N_ELEMENTS(commands) : G_N_ELEMENTS(symbols);
    const char *start = is_command ? p + 1 : p;
    for (const Symbol *symbol = table; symbol < table + count; symbol++) {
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
    token->kind = TOKEN_UNKNOWN;
    return is_command ? word_end : g_utf8_next_char(p);
}

/* In x+y<=4,2x+y<=6 a second relation follows the comma, so the comma ends a row. */
static bool comma_ends_row(const Lexer *lexer, const char *comma)
{
    Lexer ahead = {.text = lexer->text, .position = (int)(comma + 1 - lexer->text)};
    do
        lexer_advance(&ahead);
    while (ahead.token.kind >= TOKEN_NUMBER && ahead.token.kind <= TOKEN_CLOSE &&
           !token_is_word(ahead.text, ahead.token, "and"));
    return ahead.token.kind == TOKEN_RELATION;
}

static const char *scan_number(const Lexer *lexer, const char *p)
{
    const char *end = lpp_number_skip(p);
    const char *comma = lexer->after_relation ? memchr(p, ',', (size_t)(end - p)) : NULL;
    return comma && comma_ends_row(lexer, comma) ? comma : end;
}

/* LaTeX's \\ or \\[2ex]. Followed by a real line break, the two count as one. */
static const char *scan_latex_break(Lexer *lexer, const char *p)
{
    p += 2;
    if (*p == '[') {
        const char *end = skip_letters(p + 1 + strspn(p + 1, "-.0123456789"));
        p = *end == ']' ? end + 1 : p;
    }
    p = skip_blanks(lexer, p);
    return *p == '\n' ? p + 1 : p;
}

static bool starts_comment(const Lexer *lexer, const char *p)
{
    const bool after_blank = p == lexer->text || g_ascii_isspace(p[-1]);
    return *p == '#' || (p[0] == '/' && p[1] == '/') ||
           (*p == '%' && after_blank && lexer->token.kind <= TOKEN_NEWLINE);
}

static const char *scan(Lexer *lexer, const char *p, Token *token)
{
    if (g_ascii_isalpha(*p) || ((guchar)*p >= 0x80 && g_unichar_isalpha(g_utf8_get_char(p)))) {
        token->kind = TOKEN_NAME;
        return skip_st(p) != p ? skip_st(p) : skip_name(p);
    }
    if (lpp_number_starts_at(p)) {
        token->kind = TOKEN_NUMBER;
        return scan_number(lexer, p);
    }
    if (*p == '\0') {
        token->kind = TOKEN_END;
        return p;
    }
    token->kind = TOKEN_NEWLINE;
    if (*p == '\n' || starts_comment(lexer, p)) {
        p += strcspn(p, "\n");
        return *p ? p + 1 : p;
    }
    if (p[0] == '\\' && p[1] == '\\')
        return scan_latex_break(lexer, p);
    token->is_tight_comma = *p == ',' && lexer->token.kind == TOKEN_NUMBER &&
                            g_ascii_isdigit(p[-1]) && g_ascii_isdigit(p[1]);
    return scan_symbol(p, token);
}

void lexer_advance(Lexer *lexer)
{
    const char *start = skip_blanks(lexer, lexer->text + lexer->position);
    Token token = {0};
    lexer->position = (int)(scan(lexer, start, &token) - lexer->text);
    token.span = (Span){(int)(start - lexer->text), lexer->position};
    lexer->token = token;

    if (token.kind == TOKEN_RELATION)
        lexer->after_relation = lexer->has_name;
    if (token.kind == TOKEN_NAME)
        lexer->has_name = true;
    if (token.kind <= TOKEN_COLON)
        lexer->has_name = lexer->after_relation = false;
}

Lexer lexer_start(const char *text, int position)
{
    Lexer lexer = {.text = text, .position = position};
    lexer_advance(&lexer);
    return lexer;
}

Token lexer_peek(const Lexer *lexer)
{
    Lexer ahead = *lexer;
    lexer_advance(&ahead);
    return ahead.token;
}

bool token_is_word(const char *text, Token token, const char *word)
{
    if (token.kind != TOKEN_NAME)
        return false;
    for (const char *p = text + token.span.start; p < text + token.span.end;
         p = g_utf8_next_char(p))
        if (*p != '\\' && *p != '.' && *p != ' ' &&
            (!*word || plain_letter(p) != (gunichar)*word++))
            return false;
    return *word == '\0';
}

void token_spell_name(const char *text, Token token, GString *name)
{
    bool is_ascii = true;
    gunichar previous = 0;
    g_string_truncate(name, 0);
    for (const char *p = text + token.span.start; p < text + token.span.end;
         p = g_utf8_next_char(p)) {
        const gunichar c = (guchar)*p < 0x80 ? (gunichar)*p : g_utf8_get_char(p);
        if (c == ',' || (is_subscript_digit(c) && !is_subscript_digit(previous)))
            g_string_append_c(name, '_');
        if (c == U'′' || c == U'’')
            g_string_append_c(name, '\'');
        else if (c >= 0x80)
            g_string_append_unichar(name, c);
        else if (g_ascii_isalnum(*p) || *p == '_' || *p == '\'')
            g_string_append_c(name, *p);
        is_ascii = is_ascii && c < 0x80;
        previous = c;
    }
    if (!is_ascii) {
        g_autofree char *plain = g_utf8_normalize(name->str, -1, G_NORMALIZE_NFKC);
        g_string_assign(name, plain);
    }
}
