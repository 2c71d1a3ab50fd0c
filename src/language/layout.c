#include "language/layout.h"

#include <string.h>

/* LaTeX commands that only arrange the page, by what becomes of their argument. */
static const char *const spacers[] = {
    "left",  "right", "big",    "Big",       "bigg",     "Bigg",  "bigl",         "bigr",
    "Bigl",  "Bigr",  "biggl",  "biggr",     "middle",   "hline", "displaystyle", "textstyle",
    "rm",    "bf",    "limits", "notag",     "nonumber", "hfill", "enspace",      "thinspace",
    "space", "item",  "it",     "smallskip", NULL};
static const char *const wrappers[] = {
    "text",       "textrm", "textbf", "textit",   "mbox", "mathrm",       "mathit",
    "mathbb",     "mathbf", "mathsf", "mathcal",  "bm",   "boldsymbol",   "vec",
    "textnormal", "boxed",  "pmb",    "substack", "emph", "operatorname", NULL};
static const char *const discarders[] = {"begin",   "end",      "label",  "tag",      "hspace",
                                         "phantom", "hphantom", "vspace", "underset", NULL};

static bool is_one_of(const char *start, const char *end, const char *const *words)
{
    for (; *words; words++)
        if (strncmp(start, *words, (size_t)(end - start)) == 0 && (*words)[end - start] == '\0')
            return true;
    return false;
}

const char *layout_skip_letters(const char *p)
{
    while (g_ascii_isalpha(*p))
        p++;
    return p;
}

const char *layout_skip_group(const char *p)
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

bool layout_has_relation(const char *start, const char *end)
{
    static const char *const relations[] = {"=", "<", ">", "≤", "≥", "∈", "\\le", "\\ge", "\\in"};
    for (size_t k = 0; k < G_N_ELEMENTS(relations); k++)
        if (g_strstr_len(start, end - start, relations[k]))
            return true;
    return false;
}

const char *layout_skip_matrix(const char *p, const char *command)
{
    const char *name = p + strlen(command);
    if (!g_str_has_prefix(p, command) || *name != '{' || !name[1] || !strchr("bpB", name[1]) ||
        !(g_str_has_prefix(name + 2, "matrix") || g_str_has_prefix(name + 2, "smallmatrix")))
        return p;
    const char *end = layout_skip_group(name);
    const bool has_alignment = end[-2] == '*' && end[0] == '[' && end[1] && end[2] == ']';
    return has_alignment ? end + strlen("[r]") : end;
}

static const char *open_wrapper(Layout *layout, const char *brace)
{
    layout->braces = layout->braces << 1 | 1;
    return brace + 1;
}

static const char *skip_discarded(const char *p, const char *argument)
{
    const char *end = layout_skip_group(argument + (*argument == '*'));
    if (layout_skip_matrix(p, "\\begin") != p || layout_skip_matrix(p, "\\end") != p ||
        (g_str_has_prefix(p, "\\underset") && layout_has_relation(argument, end)))
        return p;
    const bool has_columns =
        g_str_has_prefix(p, "\\begin{array") || g_str_has_prefix(p, "\\begin{alignat") ||
        g_str_has_prefix(p, "\\begin{alignedat") || g_str_has_prefix(p, "\\begin{tabular");
    return has_columns ? layout_skip_group(end) : end;
}

/* Past the layout at the backslash, or p itself when the command means something. */
static const char *skip_command(Layout *layout, const char *p, Gap *gap)
{
    const char *end = layout_skip_letters(p + 1);
    *gap = GAP_BLANK;
    if (p[1] != '\0' && strchr(" ,;:!", p[1]))
        return p + 2;
    if (g_str_has_prefix(p, "\\right.") || g_str_has_prefix(p, "\\left."))
        return end + 1;
    if (is_one_of(p + 1, end, (const char *const[]){"quad", "qquad", NULL})) {
        *gap = GAP_CELL;
        return end;
    }
    if (is_one_of(p + 1, end, wrappers)) {
        end += *end == '*';
        end += strspn(end, " ");
        return *end == '{' ? open_wrapper(layout, end) : end;
    }
    if (is_one_of(p + 1, end, discarders))
        return skip_discarded(p, end);
    return is_one_of(p + 1, end, spacers) ? end : p;
}

/* Whether the brace only groups for LaTeX: {x}_{1}, &{}+{}&, {\displaystyle …} or {\text{max}}. */
static bool is_idle_brace(const Layout *layout, const char *brace)
{
    static const char *const starts[] = {"displaystyle", "textstyle", "begin", "text",
                                         "rm",           "bf",        "max",   "min",
                                         "operatorname", NULL};
    if (layout->is_in_fraction || (brace > layout->text && strchr("_^", brace[-1])))
        return false;
    if (brace[1] == '}' && brace > layout->text && strchr("&+-=", brace[-1]))
        return true;
    const char *end = layout_skip_letters(brace + 1 + (brace[1] == '\\'));
    if (brace[1] == '\\' && is_one_of(brace + 2, end, starts))
        return brace == layout->text || !memchr(brace - 1, '=', 1);
    return end > brace + 1 && end[0] == '}' && (end[1] == '_' || end[1] == '^');
}

/* In 2**3 and 2 ** 3 the stars are a power. Elsewhere they make text bold. */
static bool is_bold_mark(const Layout *layout, const char *p)
{
    if (p[0] != '*' || p[1] != '*')
        return false;
    const char before = *(p > layout->text ? p - 1 : "\n");
    const bool is_tight = (g_ascii_isalnum(before) || before == ')') &&
                          (g_ascii_isalnum(p[2]) || p[2] == '(' || p[2] == '-');
    return !is_tight && !(before == ' ' && p[2] == ' ');
}

static bool starts_line(const Layout *layout, const char *p)
{
    while (p > layout->text && (p[-1] == ' ' || p[-1] == '\t'))
        p--;
    return p == layout->text || p[-1] == '\n';
}

/* Past Markdown's "* " bullet, its fence with the language's name, or a rule of dashes. */
static const char *skip_line_markup(const Layout *layout, const char *p)
{
    const char *end = p;
    if (p[0] == '*' && p[1] == ' ')
        end = p + 1;
    else if (g_str_has_prefix(p, "```"))
        end = layout_skip_letters(p + strlen("```"));
    else if (p[0] == p[1] && p[0] == p[2] && (p == layout->text || g_ascii_isspace(p[-1])))
        end = p + strspn(p, "-=_* ");
    const bool is_whole = p[1] == ' ' || *end == '\n' || *end == '\0';
    return end > p && is_whole && starts_line(layout, p) ? end : p;
}

static bool is_blank_character(gunichar c)
{
    const GUnicodeType type = g_unichar_type(c);
    const bool is_bullet = c == U'•' || c == U'◦' || c == U'▪' || c == U'●' || c == 0xF0B7;
    const bool is_tall_brace = c >= U'⎧' && c <= U'⎭';
    return type == G_UNICODE_SPACE_SEPARATOR || type == G_UNICODE_FORMAT || is_bullet ||
           c == U'€' || c == U'£' || c == U'¥' || is_tall_brace;
}

/* Past $, $$, \[, \], \( or \); else p itself. */
static const char *skip_delimiter(const char *p)
{
    if (*p == '$')
        return p + 1 + (p[1] == '$');
    return *p == '\\' && p[1] != '\0' && strchr("[]()", p[1]) ? p + 2 : p;
}

/* Past one piece of layout, or p itself. */
static const char *skip_piece(Layout *layout, const char *p, Gap *gap)
{
    *gap = GAP_BLANK;
    switch (*p) {
    case '\t':
        *gap = GAP_WIDE;
        return p + 1;
    case ' ':
        *gap = p[1] == ' ' ? GAP_WIDE : GAP_BLANK;
        return p + 1;
    case '\r':
    case '\f':
    case '~':
        return p + 1;
    case '&':
        *gap = GAP_CELL;
        return p + 1;
    case '\\':
        return skip_command(layout, p, gap);
    case '{':
        return is_idle_brace(layout, p) ? open_wrapper(layout, p) : p;
    case '}':
        *gap = GAP_NONE;
        if (!layout_at_end_of_wrapper(layout, p))
            return p;
        layout_close_brace(layout);
        return p + 1;
    case '`':
        return MAX(skip_line_markup(layout, p), p + 1);
    case '*':
        return MAX(skip_line_markup(layout, p), is_bold_mark(layout, p) ? p + 2 : p);
    case '-':
    case '=':
    case '_':
        return skip_line_markup(layout, p);
    default:
        return (guchar)*p >= 0x80 && is_blank_character(g_utf8_get_char(p)) ? g_utf8_next_char(p)
                                                                            : p;
    }
}

const char *layout_skip(Layout *layout, const char *p, Gap *gap)
{
    *gap = GAP_NONE;
    for (int n_delimiters = 0; !g_ascii_isalnum(*p);) {
        Gap piece = GAP_BLANK;
        const char *end = skip_delimiter(p);
        if (end == p)
            end = skip_piece(layout, p, &piece);
        else if (++n_delimiters > 1)
            piece = GAP_FORMULA;
        if (end == p)
            break;
        *gap = MAX(*gap, piece);
        p = end;
    }
    return p;
}
