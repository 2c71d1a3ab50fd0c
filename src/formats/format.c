#include "formats/format.h"

#include "formats/foreign/formats.h"
#include "language/reader.h"
#include "language/writer.h"
#include "model/language.h"

#include <glib/gi18n.h>
#include <string.h>

const char *const format_names[N_FORMATS + 1] = {"lpp", "cplex", "lpsolve", "lindo",
                                                 "mps", "csv",   NULL};

static const struct {
    const char *title;
    const char *ending;
    bool (*read)(Draft *draft);
    char *(*write)(const Problem *problem);
} formats[N_FORMATS] = {
    [FORMAT_LPP] = {"Cornerpoint", ".lpp", NULL, lpp_write},
    [FORMAT_CPLEX] = {"CPLEX LP", ".lp", cplex_read, cplex_write},
    [FORMAT_LPSOLVE] = {"lp_solve LP", ".lp", lpsolve_read, lpsolve_write},
    [FORMAT_LINDO] = {"LINDO", ".ltx", lindo_read, lindo_write},
    [FORMAT_MPS] = {"MPS", ".mps", mps_read_free, mps_write},
    [FORMAT_CSV] = {"CSV", ".csv", sheet_read, sheet_write},
};

const char *format_title(Format format)
{
    return formats[format].title;
}

const char *format_ending(Format format)
{
    return formats[format].ending;
}

char *format_write(const Problem *problem, Format format)
{
    g_auto(English) english G_GNUC_UNUSED = english_begin();
    return formats[format].write(problem);
}

static bool has_ending(const char *name, const char *ending)
{
    g_autofree char *lower = g_ascii_strdown(name ? name : "", -1);
    g_autofree char *zipped = g_strconcat(ending, ".gz", NULL);
    return g_str_has_suffix(lower, ending) || g_str_has_suffix(lower, zipped);
}

/* What the lines of a text give away. */
typedef struct {
    const char *first; /* the first line that is no comment, past its blanks */
    bool has_rows_line;
    bool has_end;
    bool has_cplex_section;
    bool has_semicolon_end; /* on some line */
    bool looks_like_cplex;
    bool looks_like_lindo;
    bool looks_like_lpsolve;
} Clues;

/* What follows the word and its blanks, if the line starts with it; else NULL. */
static const char *after_word(const char *line, const char *word)
{
    const size_t length = strlen(word);
    if (g_ascii_tolower(*line) != *word || g_ascii_strncasecmp(line, word, length) != 0 ||
        g_ascii_isalnum(line[length]) || line[length] == '_')
        return NULL;
    return line + length + strspn(line + length, " \t");
}

static bool is_only_word(const char *line, const char *word)
{
    return after_word(line, word) && strchr("\n\\!", *after_word(line, word));
}

static void examine_line(Clues *clues, const char *line, const char *end)
{
    const char *last = end;
    while (last > line && g_ascii_isspace(last[-1]))
        last--;
    const size_t label = strspn(line, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_");
    const bool is_comment = strchr("!*#", *line) || g_str_has_prefix(line, "//") ||
                            (*line == '\\' && !g_ascii_islower(line[1]));
    if (!clues->first && !is_comment)
        clues->first = line;
    clues->looks_like_lindo |=
        *line == '!' || (label > 0 && line[label] == ')') || (clues->has_end && !is_comment);
    clues->looks_like_cplex |= *line == '\\' && (line[1] == ' ' || line[1] == '*');
    clues->looks_like_lpsolve |= g_str_has_prefix(line, "/*");
    static const char *const sections[] = {"bounds", "bound",    "general",  "generals",
                                           "gen",    "integer",  "integers", "int",
                                           "binary", "binaries", "bin"};
    for (size_t k = 0; k < G_N_ELEMENTS(sections) && !clues->has_end; k++)
        clues->has_cplex_section |= after_word(line, sections[k]) != NULL;
    clues->has_rows_line |= is_only_word(line, "rows");
    clues->has_semicolon_end |= !is_comment && memchr(line, ';', (size_t)(last - line));
    clues->has_end |= is_only_word(line, "end") ||
                      (!is_comment && last - line > 4 && memcmp(last - 4, " END", 4) == 0);
}

static Clues find_clues(const char *text)
{
    Clues clues = {0};
    for (const char *line = text + strspn(text, " \t\n"); *line; line += strspn(line, " \t\n")) {
        const char *end = line + strcspn(line, "\n");
        examine_line(&clues, line, end);
        line = end;
    }
    clues.first = clues.first ? clues.first : "";
    return clues;
}

static bool starts_like_lpsolve(const char *first)
{
    static const char *const senses[] = {"max",      "min",      "maximize",
                                         "minimize", "maximise", "minimise"};
    for (size_t k = 0; k < G_N_ELEMENTS(senses); k++)
        if (after_word(first, senses[k]))
            return *after_word(first, senses[k]) == ':';
    return first[strcspn(first, ";<>=≤≥\n")] == ';' && !g_ascii_isalpha(*first);
}

Format format_guess(const char *text, const char *name)
{
    if (has_ending(name, ".lpp"))
        return FORMAT_LPP;
    const Clues clues = find_clues(text);
    const bool starts_like_mps = after_word(clues.first, "name") ||
                                 after_word(clues.first, "objsense") ||
                                 is_only_word(clues.first, "rows");
    if ((clues.has_rows_line && starts_like_mps) ||
        (has_ending(name, ".mps") && (starts_like_mps || clues.has_rows_line)))
        return FORMAT_MPS;
    if (sheet_recognize(text))
        return FORMAT_CSV;
    const bool is_lp = has_ending(name, ".lp");
    if (!clues.has_end && (clues.looks_like_lpsolve ||
                           (clues.has_semicolon_end && (starts_like_lpsolve(clues.first) ||
                                                        (is_lp && !clues.looks_like_cplex)))))
        return FORMAT_LPSOLVE;
    /* CPLEX gives the word a line of its own, and has colons and sections that LINDO has not. */
    const char *terms = after_word(clues.first, "max") ? after_word(clues.first, "max")
                                                       : after_word(clues.first, "min");
    const bool starts_like_lindo = terms && *terms != '\n' && !clues.has_cplex_section;
    if (has_ending(name, ".ltx") ||
        (clues.has_end && !clues.looks_like_cplex &&
         (clues.looks_like_lindo || (starts_like_lindo && !is_lp && !strchr(text, ':')))))
        return FORMAT_LINDO;
    if (clues.has_end || is_lp ||
        (clues.looks_like_cplex && !strstr(text, "\\le") && !strstr(text, "\\ge")))
        return FORMAT_CPLEX;
    return has_ending(name, ".csv") || has_ending(name, ".tsv") ? FORMAT_CSV : FORMAT_LPP;
}

typedef struct {
    const char *text;
    GPtrArray *notices;
    Diagnostic *error;
    bool is_refused;
} Attempts;

static Problem *attempt(Attempts *attempts, bool (*read)(Draft *draft), bool prefers_further)
{
    g_autoptr(Draft) draft = draft_new(attempts->text);
    Problem *problem = read(draft) ? draft_to_problem(draft) : NULL;
    while (problem && attempts->notices && draft->notices->len > 0)
        g_ptr_array_add(attempts->notices, g_ptr_array_steal_index(draft->notices, 0));
    if (!problem && (!attempts->error ||
                     (prefers_further && draft->error->span.start > attempts->error->span.end))) {
        g_clear_pointer(&attempts->error, diagnostic_free);
        attempts->error = g_steal_pointer(&draft->error);
        attempts->is_refused = draft->is_refusal;
    }
    return problem;
}

/* The two layouts of MPS may each be the other, and so may CPLEX and LINDO. What has End or max:
 * but is none of those may yet be our own language, which knows both words. */
static Problem *read_foreign(Attempts *attempts, Format *format)
{
    Problem *problem = attempt(attempts, formats[*format].read, false);
    if (problem || attempts->is_refused)
        return problem;
    if (*format == FORMAT_MPS)
        return attempt(attempts, mps_read_fixed, true);
    if (*format == FORMAT_CPLEX || *format == FORMAT_LINDO) {
        const Format other = *format == FORMAT_CPLEX ? FORMAT_LINDO : FORMAT_CPLEX;
        problem = attempt(attempts, formats[other].read, false);
        *format = problem ? other : *format;
    }
    if (!problem && *format != FORMAT_CSV) {
        problem = lpp_read(attempts->text, attempts->notices, NULL);
        if (problem && attempts->notices)
            g_ptr_array_add(
                attempts->notices,
                diagnostic_new(NOTICE_IMPORT, attempts->text, attempts->error->span,
                               g_strdup_printf(_("This is not %s, which the text resembles. So it "
                                                 "is read as Cornerpoint’s own language, where a "
                                                 "variable with no sign line is free."),
                                               format_title(*format))));
        *format = problem ? FORMAT_LPP : *format;
    }
    return problem;
}

/* The title repeats the notices, and may come to stand in a file. */
static void retitle_in_english(Problem *problem, const char *text, Format format)
{
    g_auto(English) english G_GNUC_UNUSED = english_begin();
    Attempts attempts = {text};
    g_autoptr(Problem) twin = read_foreign(&attempts, &format);
    g_free(problem->title);
    problem->title = g_steal_pointer(&twin->title);
    g_clear_pointer(&attempts.error, diagnostic_free);
}

Problem *format_read(const char *text, const char *name, Format *format, GPtrArray *notices,
                     Diagnostic **error)
{
    *format = format_guess(text, name);
    if (*format == FORMAT_LPP)
        return lpp_read(text, notices, error);
    g_auto(GStrv) pieces = g_strsplit(text, "\u00A0", 0);
    g_autofree char *spaced = g_strjoinv(" ", pieces);
    Attempts attempts = {spaced, notices};
    const Format guessed = *format;
    Problem *problem = read_foreign(&attempts, format);
    if (problem && *format != FORMAT_LPP && !language_is_english())
        retitle_in_english(problem, spaced, guessed);
    if (!problem && error) {
        *error = g_steal_pointer(&attempts.error);
        g_autofree char *cause = (*error)->message;
        (*error)->message =
            g_strdup_printf(_("%s (The file is read as %s.)"), cause, format_title(*format));
    }
    g_clear_pointer(&attempts.error, diagnostic_free);
    return problem;
}
