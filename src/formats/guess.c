#include "formats/guess.h"

#include "formats/foreign/formats.h"
#include "formats/pattern.h"

#include <string.h>

#define SENSES "max|min|maximize|minimize|maximise|minimise|maximum|minimum"

/* What the lines of a text give away. */
typedef struct {
    const char *first;     /* the first line that is no comment, past its blanks */
    const char *objective; /* what follows the first max or min that starts a line; may be NULL */
    bool has_rows_line;
    bool has_columns_line;
    bool has_end;
    bool has_subject_to;
    bool has_cplex_capitals;      /* "Subject To" or "Bounds", as programs write them */
    bool has_declaration;         /* a line that starts as one of CPLEX's later sections does */
    bool has_declaration_heading; /* "General" or the like on a line of its own */
    bool has_semicolon;
    bool has_colon;
    bool has_block_comment;
    bool has_backslash_comment;
    bool has_backslash_row; /* which CPLEX leaves out, and LaTeX shows */
    bool has_latex;
    bool looks_like_lindo;
} Clues;

bool name_has_ending(const char *name, const char *ending)
{
    g_autofree char *lower = g_ascii_strdown(name ? name : "", -1);
    g_autofree char *zipped = g_strconcat(ending, ".gz", NULL);
    return g_str_has_suffix(lower, ending) || g_str_has_suffix(lower, zipped);
}

/* What follows the word and its blanks, if the line starts with one of these, which are in lower
 * case with | between them; else NULL. */
static const char *after_word(const char *line, const char *words)
{
    for (const char *word = words; *word; word += *word == '|') {
        const size_t length = strcspn(word, "|");
        if (g_ascii_tolower(*line) == *word && g_ascii_strncasecmp(line, word, length) == 0 &&
            !g_ascii_isalnum(line[length]) && line[length] != '_')
            return line + length + strspn(line + length, " \t");
        word += length;
    }
    return NULL;
}

static bool is_only_word(const char *line, const char *words)
{
    const char *rest = after_word(line, words);
    return rest && strchr("\n\\!", *rest);
}

static bool holds_any(const char *line, const char *end, const char *characters)
{
    while (*characters && !memchr(line, *characters, (size_t)(end - line)))
        characters++;
    return *characters;
}

static void examine_backslashes(Clues *clues, const char *line, const char *end)
{
    static const char commands[] = "le|leq|leqslant|ge|geq|geqslant|max|min|begin|text|frac|sum|"
                                   "quad|qquad|cdot|top|in|forall|mathbf|mathrm|left|operatorname";
    const bool is_comment = *line == '\\' && (line[1] == ' ' || line[1] == '*');
    clues->has_backslash_comment |= is_comment;
    clues->has_backslash_row |= is_comment && line[1] == ' ' && holds_any(line, end, "<>=&");
    for (const char *p = line; p < end && !strchr("!#", *p) && !(*p == '/' && p[1] == '/'); p++)
        clues->has_latex |= *p == '\\' && after_word(p + 1, commands);
}

/* Its label may end in a sign. */
static bool has_lindo_label(const char *line)
{
    const size_t length = strspn(line, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_");
    return length > 0 && line[length + (line[length] == '+' || line[length] == '-')] == ')';
}

static void examine_words(Clues *clues, const char *line)
{
    static const char headings[] = "general|generals|gen|integer|integers|int|binary|binaries|bin|"
                                   "semi-continuous|semis|semi|sos";
    const char *rest = after_word(line, headings);
    clues->has_declaration |= !clues->has_end && (rest || after_word(line, "bounds|bound"));
    clues->has_declaration_heading |= !clues->has_end && rest && is_only_word(line, headings);
    clues->objective = clues->objective ? clues->objective : after_word(line, SENSES);
    clues->has_cplex_capitals |=
        g_str_has_prefix(line, "Subject To") || (*line == 'B' && is_only_word(line, "bounds"));
    clues->has_subject_to |= after_word(line, "subject|such|st|s.t") != NULL;
    clues->looks_like_lindo |=
        clues->has_end && after_word(line, "free|gin|int|inte|integer|slb|sub|title|go|qcp");
    clues->has_rows_line |= after_word(line, "rows") && strchr("\n$", *after_word(line, "rows"));
    clues->has_columns_line |= is_only_word(line, "columns");
    clues->has_end |= is_only_word(line, "end");
}

static void examine_line(Clues *clues, const char *line, const char *end)
{
    if (holds_any(line, end, "\\"))
        examine_backslashes(clues, line, end);
    clues->looks_like_lindo |= *line == '!' || has_lindo_label(line);
    if (strchr("!*#", *line) || g_str_has_prefix(line, "//") || *line == '\\')
        return;
    clues->first = clues->first ? clues->first : line;
    if (g_ascii_isalpha(*line))
        examine_words(clues, line);
    while (end > line && g_ascii_isspace(end[-1]))
        end--;
    clues->has_semicolon |= holds_any(line, end, ";");
    clues->has_colon |= holds_any(line, end, ":");
    clues->has_end |= end - line > 4 && memcmp(end - 4, " END", 4) == 0;
}

static Clues find_clues(const char *text)
{
    Clues clues = {0};
    for (const char *line = text + strspn(text, " \t\n"); *line; line += strspn(line, " \t\n")) {
        if (g_str_has_prefix(line, "/*")) {
            const char *close = strstr(line + 2, "*/");
            clues.has_block_comment = true;
            line = close ? close + 2 : "";
        } else {
            const char *end = line + strcspn(line, "\n");
            examine_line(&clues, line, end);
            line = end;
        }
    }
    clues.first = clues.first ? clues.first : "";
    return clues;
}

/* With max: or min:, or with a bare sum and its semicolon. */
static bool starts_like_lpsolve(const char *first)
{
    if (after_word(first, SENSES))
        return *after_word(first, SENSES) == ':';
    if (first[strcspn(first, ";<>=:\n")] != ';')
        return false;
    g_autofree char *sample = pattern_sample(first);
    return pattern_matches("\\A(?![^;]*\\b(max|min)(\\b|i[mz]))(?!\\d+[.)] )"
                           "(?=[-+.;\\d]|[^;]*[-+])(?![-+]? *\\pL{2,} +[\\d\\pL])"
                           "[-+*.\\w\\[\\] \\t]*+;",
                           sample);
}

/* The objective's section and the rows', and one thing more that our own texts seldom have. */
static bool has_cplex_sections(const Clues *clues, bool is_lp)
{
    const char *objective = clues->objective;
    if (!objective || !(clues->has_subject_to || clues->has_cplex_capitals))
        return false;
    const size_t label = strspn(objective, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_");
    const bool has_cplex_style =
        (label > 0 && objective[label] == ':') || clues->has_cplex_capitals;
    const bool has_own_line = strchr("\n\\", objective[*objective == ':']);
    if (is_lp || clues->has_declaration_heading)
        return true;
    if (clues->has_end)
        return clues->has_backslash_comment || has_cplex_style || has_own_line;
    return clues->has_backslash_comment && !clues->has_latex &&
           (has_cplex_style || !clues->has_backslash_row);
}

/* CPLEX has colons and sections that LINDO has not, and is wont to spell "Maximize" out. */
static bool starts_like_lindo(const Clues *clues)
{
    const bool is_in_capitals =
        g_str_has_prefix(clues->first, "MAX") || g_str_has_prefix(clues->first, "MIN");
    return !clues->has_declaration && !clues->has_colon &&
           (is_in_capitals || after_word(clues->first, "max|min|title"));
}

static Format guess_algebraic(const Clues *clues, const char *name, bool has_sections)
{
    const bool is_lp = name_has_ending(name, ".lp");
    const bool has_semicolons = clues->has_semicolon && (starts_like_lpsolve(clues->first) ||
                                                         (is_lp && !clues->has_backslash_comment));
    if (!clues->has_end && (clues->has_block_comment || has_semicolons))
        return FORMAT_LPSOLVE;
    if (name_has_ending(name, ".ltx") ||
        (clues->has_end && !clues->has_backslash_comment && !clues->has_declaration_heading &&
         (clues->looks_like_lindo || (starts_like_lindo(clues) && !is_lp))))
        return FORMAT_LINDO;
    if (clues->has_end || is_lp || has_sections)
        return FORMAT_CPLEX;
    return name_has_ending(name, ".csv") || name_has_ending(name, ".tsv") ? FORMAT_CSV : FORMAT_LPP;
}

/* Whether it has what only our language has. What comes before a colon may be another's label. */
static bool has_own_forms(const char *sample)
{
    static const char forms[] = "(?m)^(?![ \\t]*+title\\b)(?:[^\\n:]*+:)*+[^\\n]*?(?:"
                                "(?<![^\\n])[ \\t]*+(let +\\w++ *=|\\*\\*\\pL|\\$\\$|[-*] +\\$)|"
                                "\\b(sum *\\(|for) *\\w++ +in +[^\\s<>=+-]|"
                                "[=≤≥] *+(\\[\\s*+[-+.\\d\\[]|\\( *+-?[\\d./]++ *+[,;])|"
                                "(?<![^\\s:=])[(\\[] *+-?[\\d./]++[ \\t,;]++-?[\\d.])";
    return pattern_matches(forms, sample);
}

/* Whether it has what is usual in our language, and in another would be a mistake. */
static bool has_own_habits(const char *sample, const Clues *clues, Format format)
{
    static const char rows[] = "(?m)^[ \\t]*+(\\(\\d++\\)|\\* |(\\w++, +)++\\w++ *+(>=|≥))";
    /* A heading of words, such as "sujeto a", would be terms to lp_solve. */
    static const char headings[] =
        "(?m)(;\\s*+|\\A[^;]*\\n[ \\t]*+)(?!(int|bin|free|sec|sin|sos)\\w*\\b)"
        "(st|\\pL++([. ]++\\pL++)++\\.?|\\p{Han}++)[ \\t]*+$|\\A[^;]*\\n[\\pL. ]++:[ \\t]*+$";
    return (!clues->has_end && clues->has_latex) || pattern_matches(rows, sample) ||
           (format == FORMAT_LPSOLVE && pattern_matches(headings, sample));
}

static Guess weigh_own_language(const char *text, const char *name, const Clues *clues)
{
    const bool has_sections = has_cplex_sections(clues, name_has_ending(name, ".lp"));
    const Format format = guess_algebraic(clues, name, has_sections);
    const bool implies_signs = has_sections || name_has_ending(name, ".ltx");
    if (format == FORMAT_LPP || clues->has_block_comment ||
        name_has_ending(name, format_ending(format)))
        return (Guess){format, implies_signs};
    g_autofree char *sample = pattern_sample(text);
    const bool is_own =
        has_own_forms(sample) || (!implies_signs && has_own_habits(sample, clues, format));
    return (Guess){is_own ? FORMAT_LPP : format, implies_signs};
}

Guess guess_format(const char *text, const char *name)
{
    g_assert(text);
    if (name_has_ending(name, ".lpp") || !text[strspn(text, " \t\n")])
        return (Guess){FORMAT_LPP};
    const Clues clues = find_clues(text);
    const bool starts_like_mps =
        after_word(clues.first, "name|objsense") || is_only_word(clues.first, "rows");
    if ((clues.has_rows_line && starts_like_mps) ||
        (name_has_ending(name, ".mps") && (starts_like_mps || clues.has_rows_line)))
        return (Guess){FORMAT_MPS};
    if (sheet_recognize(text))
        return (Guess){FORMAT_CSV};
    if (clues.has_rows_line && clues.has_columns_line && !after_word(clues.first, SENSES))
        return (Guess){FORMAT_MPS};
    return weigh_own_language(text, name, &clues);
}
