#include "language/word.h"

#include "language/keywords.h"

#include <string.h>

/* LaTeX's names for the letters from α on, as Unicode orders them. */
static const char *const greek[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

static gunichar character_at(const char *p)
{
    return (guchar)*p < 0x80 ? (gunichar)*p : g_utf8_get_char(p);
}

gunichar word_greek_letter(const char *command)
{
    const size_t length = (size_t)(layout_skip_letters(command + 1) - command - 1);
    for (gunichar k = 0; k < G_N_ELEMENTS(greek); k++)
        if (strncmp(command + 1, greek[k], length) == 0 && greek[k][length] == '\0')
            return U'α' + k;
    return 0;
}

static bool is_subscript_digit(gunichar c)
{
    return c >= U'₀' && c <= U'₉';
}

bool word_starts_at(const char *p)
{
    return g_ascii_isalpha(*p) ||
           ((guchar)*p >= 0x80 && g_unichar_isalpha(character_at(p)) && character_at(p) != U'ᵀ');
}

static bool is_lone_letter(const char *p, const char *letters)
{
    return *p && strchr(letters, *p) && !g_ascii_isalpha(p[-1]) && !g_ascii_isalpha(p[1]);
}

/* Whether a subscript has to be worked out, as in x_{t-1} or sum_{j=1}, and so is not just a part
 * of the name. */
static bool is_formula(const char *start, const char *end)
{
    bool has_letter = false;
    for (const char *p = start; p < end; p++) {
        has_letter = has_letter || g_ascii_isalpha(*p);
        const size_t sign = *p == '+' || *p == '-' ? 1 : g_str_has_prefix(p, "−") ? strlen("−") : 0;
        if (sign == 0)
            continue;
        /* x_{1-2} and x_{s-t} name arcs. */
        const char *after = p + sign + (p[sign] == ' ');
        if ((has_letter && g_ascii_isdigit(*after)) || is_lone_letter(after, "ijk") ||
            is_lone_letter(p - 1 - (p[-1] == ' '), USUAL_INDICES))
            return true;
    }
    return has_letter && layout_has_relation(start, end);
}

/* Past the ^+, ^{-} or ⁺ that marks a part of a free variable; else p itself. */
static const char *skip_raised_sign(const char *p)
{
    if (g_str_has_prefix(p, "⁺") || g_str_has_prefix(p, "⁻"))
        return g_utf8_next_char(p);
    if (*p != '^')
        return p;
    const char *sign = p + 1 + (p[1] == '{');
    if (*sign != '+' && *sign != '-' && !g_str_has_prefix(sign, "−"))
        return p;
    const char *end = g_utf8_next_char(sign);
    if (p[1] == '{')
        return *end == '}' ? end + 1 : p;
    return g_ascii_isalnum(*end) ? p : end;
}

/* Past one piece of a name, or p itself. */
static const char *skip_piece_of_name(Layout *layout, const char *p)
{
    const gunichar c = character_at(p);
    if (*p == '_') {
        /* x_\text{B} */
        const char *group = p[1] == '\\' ? layout_skip_letters(p + 2) : p + 1;
        const char *end = layout_skip_group(*group == '{' ? group : p + 1);
        return end > p + 1 && is_formula(p + 1, end) ? p : end;
    }
    if (p[0] == '\\' && p[1] == '_')
        return p + 2;
    if (layout_at_end_of_wrapper(layout, p) && (p[1] == '_' || skip_raised_sign(p + 1) != p + 1)) {
        layout_close_brace(layout);
        return p + 1;
    }
    if (c < 0x80)
        return skip_raised_sign(p);
    return word_starts_at(p) || g_unichar_ismark(c) || is_subscript_digit(c) || c == U'′' ||
                   c == U'’'
               ? g_utf8_next_char(p)
               : skip_raised_sign(p);
}

const char *word_skip(Layout *layout, const char *p)
{
    for (const char *before = NULL; p != before;) {
        const char *start = p;
        while (g_ascii_isalnum(*p) || *p == '\'')
            p++;
        if ((guchar)*p >= 0xE0 &&
            (p > start || (before && is_subscript_digit(character_at(before)))) &&
            keyword_starts_run(p))
            break;
        before = p;
        p = skip_piece_of_name(layout, p);
    }
    return p;
}

static bool is_sense(const char *command)
{
    return g_str_has_prefix(command, "\\max") || g_str_has_prefix(command, "\\min");
}

void word_spell(const char *text, Span span, GString *name)
{
    const char *p = text + span.start;
    bool is_ascii = true;
    char raised_sign = '\0';
    gunichar previous = 0;
    g_string_truncate(name, 0);
    for (; p < text + span.end; p = g_utf8_next_char(p)) {
        const gunichar c = character_at(p);
        /* Of the commands, only Greek letters are spelled: x_{\text{A}} is x_A. */
        if (c == '\\' && g_ascii_isalpha(p[1]) && !is_sense(p)) {
            if (word_greek_letter(p))
                g_string_append_unichar(name, word_greek_letter(p));
            p = MIN(layout_skip_letters(p + 1), text + span.end) - 1;
            continue;
        }
        if (c == ',' || (is_subscript_digit(c) && !is_subscript_digit(previous)))
            g_string_append_c(name, '_');
        if (g_ascii_isalnum(*p) || *p == '_' || *p == '\'')
            g_string_append_c(name, *p);
        else if (skip_raised_sign(p) != p)
            raised_sign = c == U'⁺' || (c == '^' && p[1 + (p[1] == '{')] == '+') ? '+' : '-';
        else if (c == U'′' || c == U'’')
            g_string_append_c(name, '\'');
        else if (c >= 0x80 && (word_starts_at(p) || g_unichar_ismark(c) || is_subscript_digit(c)))
            g_string_append_unichar(name, c);
        is_ascii = is_ascii && c < 0x80;
        previous = c;
    }
    if (!is_ascii) {
        g_autofree char *plain = g_utf8_normalize(name->str, -1, G_NORMALIZE_NFKC);
        g_string_assign(name, plain);
    }
    if (raised_sign)
        g_string_append_printf(name, "^%c", raised_sign);
}
