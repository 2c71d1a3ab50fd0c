#include "text/latex.h"

#include <string.h>

typedef struct {
    gunichar character;
    const char *command;
} Spelling;

static const Spelling symbols[] = {
    {U'−', "-"},
    {U'≤', "\\le "},
    {U'≥', "\\ge "},
    {U'≈', "\\approx "},
    {U'≠', "\\ne "},
    {U'×', "\\times "},
    {U'·', "\\cdot "},
    {U'÷', "\\div "},
    {U'←', "\\leftarrow "},
    {U'→', "\\to "},
    {U'↑', "\\uparrow "},
    {U'↓', "\\downarrow "},
    {U'∞', "\\infty "},
    {U'∅', "\\emptyset "},
    {U'′', "'"},
    {U'°', "^\\circ "},
    {U'▸', "\\triangleright "},
    {U'✓', "\\checkmark "},
    {U'✗', "\\times "},
    {U'ā', "\\bar a"},
    {U'╭', "\\lceil "},
    {U'╰', "\\lfloor "},
    {U'│', "|"},
    {'<', "<"},
    {'>', ">"},
    {'|', "|"},
};

static const char *const greek[] = {
    "alpha", "beta",   "gamma",   "delta",  "varepsilon", "zeta", "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",     "xi",         NULL,   "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "varphi", "chi",        "psi",  "omega"};

static const Spelling escapes[] = {
    {'#', "\\#"},       {'$', "\\$"},   {'%', "\\%"},  {'&', "\\&"}, {'_', "\\_"},
    {'{', "\\{"},       {'}', "\\}"},   {'[', "{[}"},  {'*', "{*}"}, {'\\', "\\textbackslash{}"},
    {'^', "\\^{}"},     {'~', "\\~{}"}, {'`', "{`}"},  {'"', "''"},  {U'“', "``"},
    {U'”', "''"},       {U'’', "'"},    {U'‘', "{`}"}, {U'–', "--"}, {U'—', "---"},
    {U'…', "\\dots{}"}, {0xA0, "~"},    {U'¿', "?`"},  {U'¡', "!`"},
};

static const char *find(const Spelling *table, size_t count, gunichar c)
{
    for (size_t k = 0; k < count; k++)
        if (table[k].character == c)
            return table[k].command;
    return NULL;
}

static const char *greek_name(gunichar c)
{
    return c >= U'α' && c <= U'ω' ? greek[c - U'α'] : NULL;
}

/* '_' or '^' for a lowered or raised character, and 0 for any other. */
static char script_of(gunichar c)
{
    if (c >= U'₀' && c <= U'₉')
        return '_';
    return c > 0x7F && g_utf8_strchr("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᴮᴺᵀ", -1, c) ? '^' : '\0';
}

static bool is_special(gunichar c)
{
    return script_of(c) || greek_name(c) || find(symbols, G_N_ELEMENTS(symbols), c);
}

static const char *append_script(GString *out, const char *p)
{
    const char mark = script_of(g_utf8_get_char(p));
    g_string_append_printf(out, "%c{", mark);
    for (gunichar c = 0; script_of(c = g_utf8_get_char(p)) == mark; p = g_utf8_next_char(p)) {
        g_unichar_fully_decompose(c, TRUE, &c, 1);
        g_string_append_c(out, c == U'−' ? '-' : (char)c);
    }
    g_string_append_c(out, '}');
    return p;
}

/* In math mode. Returns where the next character, or run of scripts, starts. */
static const char *append_symbol(GString *out, const char *p)
{
    const gunichar macron = 0x304;
    const gunichar c = g_utf8_get_char(p);
    const char *next = g_utf8_next_char(p);
    const char *command = find(symbols, G_N_ELEMENTS(symbols), c);
    if (script_of(c))
        return append_script(out, p);
    if (g_utf8_get_char(next) == macron && (g_ascii_isalpha(*p) || greek_name(c))) {
        g_string_append(out, "\\bar ");
        next = g_utf8_next_char(next);
    }
    if (greek_name(c))
        g_string_append_printf(out, "\\%s ", greek_name(c));
    else if (command)
        g_string_append(out, command);
    else
        g_string_append_c(out, c == 0xA0 ? ' ' : (char)c);
    return next;
}

/* What pdfLaTeX can set with no choice of fonts. */
static bool is_latin(gunichar c)
{
    return c < 0x7F ||
           (c >= U'À' && c <= U'ž' && !g_utf8_strchr("ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", -1, c));
}

/* XeLaTeX and LuaLaTeX get the character itself, and pdfLaTeX the nearest that it has. */
static void append_foreign(GString *out, gunichar c)
{
    char own[8] = {0};
    g_unichar_to_utf8(c, own);
    g_autofree char *nearest = g_str_to_ascii(own, "C");
    g_string_append_printf(out, "{\\ifdefined\\Umathchar %s\\else ", own);
    if (*nearest && strspn(nearest, G_CSET_a_2_z G_CSET_A_2_Z) == strlen(nearest))
        g_string_append_printf(out, "%s\\fi}", nearest);
    else
        g_string_append_printf(out, "[U+%04X]\\fi}", c);
}

static void append_plain(GString *out, const char *p, const char *end)
{
    while (p < end) {
        const gunichar c = g_utf8_get_char(p);
        const char *escape = find(escapes, G_N_ELEMENTS(escapes), c);
        if (is_special(c) && c != U'ā') {
            p = append_symbol(
                g_string_append(out, g_str_has_suffix(out->str + MAX(out->len, 1) - 1, "$") ? "{}$"
                                                                                            : "$"),
                p);
            g_string_append_c(out, '$');
            continue;
        }
        if (escape)
            g_string_append(out, escape);
        else if (g_unichar_isspace(c) || g_unichar_iscntrl(c))
            g_string_append_c(out, ' ');
        else if (is_latin(c))
            g_string_append_unichar(out, c);
        else if (!g_unichar_iszerowidth(c))
            append_foreign(out, c);
        p = g_utf8_next_char(p);
    }
}

void latex_append_plain(GString *out, const char *text)
{
    append_plain(out, text, text + strlen(text));
}

/* A stretch between blanks, less the punctuation that ends it. */
typedef struct {
    const char *start;
    const char *end;
} Word;

static const char *skip_blank(const char *p)
{
    return p + (*p == ' ' ? 1 : g_str_has_prefix(p, "\u00A0") ? strlen("\u00A0") : 0);
}

static Word word_at(const char *start)
{
    const char *end = start;
    while (*end && skip_blank(end) == end)
        end++;
    while (end > start && strchr(".,:;?!", end[-1]))
        end--;
    return (Word){start, end};
}

/* Numbers, symbols and single letters; but not the English words among those. */
static bool is_mathematics(Word word)
{
    bool follows_letter = false;
    for (const char *p = word.start; p < word.end; p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);
        const bool is_letter = g_ascii_isalpha(*p);
        if (is_letter ? follows_letter
                      : !(g_ascii_isdigit(*p) || strchr("+=/().,'", *p) || is_special(c) ||
                          (c == 0x304 && p > word.start && g_ascii_isalpha(p[-1]))))
            return false;
        follows_letter = (is_letter && *p != 'M') || *p == '<';
    }
    return word.end > word.start + (*word.start && strchr("aAI", *word.start));
}

static bool is_operator(Word word)
{
    return g_utf8_next_char(word.start) == word.end &&
           g_utf8_strchr("+−=≤≥≈·×÷←→<>", -1, g_utf8_get_char(word.start));
}

static void append_mathematics(GString *out, const char *p, const char *end)
{
    g_string_append_c(out, '$');
    for (int last_script = '^'; p < end;) {
        const size_t above = strspn(p, G_CSET_DIGITS);
        const size_t below =
            above > 0 && p[above] == '/' ? strspn(p + above + 1, G_CSET_DIGITS) : 0;
        const gunichar c = g_utf8_get_char(p);
        const int script = c == U'′' || c == '\'' || c == U'°' ? '^' : script_of(c);
        g_string_append(out, script && (script == last_script || last_script == '^') ? "{}" : "");
        last_script = g_unichar_isspace(c) ? last_script : script;
        if (below > 0) {
            g_string_append_printf(out, "\\tfrac{%.*s}{%.*s}", (int)above, p, (int)below,
                                   p + above + 1);
            p += above + 1 + below;
        } else if (above > 0) {
            g_string_append_len(out, p, (gssize)above);
            p += above;
        } else {
            p = append_symbol(out, p);
        }
    }
    g_string_replace(out, "  ", " ", 0);
    g_string_append_c(out->str[out->len - 1] == ' ' ? g_string_truncate(out, out->len - 1) : out,
                      '$');
}

/* The end of the formula that starts with this word. An operator that joins it to words stands
 * alone, or it would be set as a sign. */
static const char *formula_end(Word word)
{
    const char *end = word.end;
    int depth = 0;
    for (const bool is_alone = is_operator(word); !is_alone && is_mathematics(word);) {
        for (const char *p = word.start; p < word.end; p++)
            depth += (*p == '(') - (*p == ')');
        end = is_operator(word) ? end : word.end;
        const char *blank = word.end + (depth > 0 && *word.end == ',');
        if (skip_blank(blank) == blank)
            break;
        word = word_at(skip_blank(blank));
    }
    return end;
}

void latex_append_text(GString *out, const char *text)
{
    g_autoptr(GString) formula = g_string_new(NULL);
    while (*text) {
        const Word word = word_at(text);
        const char *end =
            is_mathematics(word) ? formula_end(word) : MAX(word.end, g_utf8_next_char(text));
        if (is_mathematics(word)) {
            append_mathematics(g_string_truncate(formula, 0), text, end);
            g_string_append(out, formula->str);
        } else {
            append_plain(out, text, end);
        }
        text = end;
    }
}

static void append_cell(GString *out, const Cell *cell)
{
    const bool is_strong = (cell->style & CELL_STRONG) && *cell->text;
    g_string_append(out, cell->style & CELL_PIVOT ? "\\fbox{"
                         : is_strong              ? "{\\bfseries\\boldmath "
                                                  : "");
    latex_append_text(out, cell->text);
    g_string_append(out, (cell->style & CELL_PIVOT) || is_strong ? "}" : "");
}

static void append_columns(GString *out, const Table *table)
{
    for (int column = 0; column < table->n_columns; column++) {
        int n_left = 0;
        int n_filled = 0;
        bool has_rule = false;
        for (int row = 0; row < table->n_rows; row++) {
            const Cell *cell = table_cell(table, row, column);
            n_filled += *cell->text != '\0';
            n_left += *cell->text && (cell->style & CELL_LEFT);
            has_rule |= (cell->style & CELL_RULE_LEFT) != 0;
        }
        g_string_append(out, has_rule           ? "|"
                             : !table->is_tight ? ""
                             : column > 0       ? "@{\\enspace}"
                                                : "@{}");
        g_string_append_c(out, 2 * n_left > n_filled ? 'l' : 'r');
    }
}

void latex_append_table(GString *out, const Table *table, const char *environment)
{
    g_string_append_printf(out, "\\begin{%s}{", environment);
    append_columns(out, table);
    g_string_append(out, "}\n");
    for (int row = 0; row < table->n_rows; row++) {
        if (row > 0 && ((row == table->n_heading_rows && !table->is_tight) ||
                        (table_cell(table, row, 0)->style & CELL_RULE_ABOVE)))
            g_string_append(out, "  \\hline\n");
        if (row > 0 && row == table->n_heading_rows && g_str_equal(environment, "longtable"))
            g_string_append(out, "  \\endhead\n");
        for (int column = 0; column < table->n_columns; column++)
            append_cell(g_string_append(out, column > 0 ? " & " : "  "),
                        table_cell(table, row, column));
        g_string_append(out, " \\\\\n");
    }
    g_string_append_printf(out, "\\end{%s}", environment);
}
