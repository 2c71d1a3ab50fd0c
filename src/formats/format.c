#include "formats/format.h"

#include "base/translation.h"
#include "formats/foreign/formats.h"
#include "formats/guess.h"
#include "formats/unsupported.h"
#include "language/reader.h"
#include "language/writer.h"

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
    g_assert(format < N_FORMATS);
    return formats[format].title;
}

const char *format_ending(Format format)
{
    g_assert(format < N_FORMATS);
    return formats[format].ending;
}

char *format_write(const Problem *problem, Format format)
{
    g_assert(format < N_FORMATS);
    g_auto(English) english G_GNUC_UNUSED = english_begin();
    return formats[format].write(problem);
}

bool format_is_own_name(const char *name)
{
    return name_has_ending(name, format_ending(FORMAT_LPP));
}

Format format_guess(const char *text, const char *name)
{
    return guess_format(text, name).format;
}

/* What one reader made of a text. */
typedef struct {
    Format format;
    Problem *problem;
    GPtrArray *notices;
    Diagnostic *error;
    bool is_refusal;
    bool is_doubtful;
} Reading;

static void reading_clear(Reading *reading)
{
    g_clear_pointer(&reading->problem, problem_unref);
    g_clear_pointer(&reading->notices, g_ptr_array_unref);
    g_clear_pointer(&reading->error, diagnostic_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reading, reading_clear)

/* Keeps the second in place of the first, or the first; and frees the other. */
static Reading choose(Reading first, Reading second, bool keeps_second)
{
    reading_clear(keeps_second ? &first : &second);
    return keeps_second ? second : first;
}

static Reading read_draft(const char *text, Format format, bool (*read)(Draft *draft))
{
    g_autoptr(Draft) draft = draft_new(text);
    Problem *problem = read(draft) ? draft_to_problem(draft) : NULL;
    g_assert(problem || draft->error);
    return (Reading){format,
                     problem,
                     g_ptr_array_ref(draft->notices),
                     g_steal_pointer(&draft->error),
                     draft->is_refusal,
                     draft->is_doubtful};
}

static Reading read_own(const char *text)
{
    Reading reading = {FORMAT_LPP, .notices = diagnostic_list_new()};
    reading.problem = lpp_read(text, reading.notices, &reading.error);
    return reading;
}

/* The two layouts of MPS may each be the other, and so may CPLEX and LINDO. */
static Reading read_foreign(const char *text, Format format)
{
    const Reading first = read_draft(text, format, formats[format].read);
    if (first.problem || first.is_refusal || format == FORMAT_LPSOLVE || format == FORMAT_CSV)
        return first;
    if (format == FORMAT_MPS) {
        const Reading fixed = read_draft(text, format, mps_read_fixed);
        return choose(first, fixed,
                      fixed.problem || fixed.error->span.start > first.error->span.end);
    }
    const Format other = format == FORMAT_CPLEX ? FORMAT_LINDO : FORMAT_CPLEX;
    const Reading second = read_draft(text, other, formats[other].read);
    return choose(first, second, second.problem != NULL);
}

/* Whether a variable is free below only because nothing says otherwise. */
static bool lacks_a_sign(const Problem *problem)
{
    for (int j = 0; j < problem_n_variables(problem); j++) {
        const Variable *variable = problem_variable(problem, j);
        const bool is_nonpositive =
            variable->upper != NONE &&
            problem_constraint(problem, variable->upper)->kind == CONSTRAINT_SIGN;
        if (variable->lower == NONE && !variable->is_declared_free && !is_nonpositive)
            return true;
    }
    return false;
}

/* Takes the sentence. */
static void add_to_message(Diagnostic *diagnostic, char *sentence)
{
    g_autofree char *before = diagnostic->message;
    diagnostic->message = g_strconcat(before, " ", sentence, NULL);
    g_free(sentence);
}

/* What has End or max: may yet be our own language, which knows both words. But a variable that
 * its writer takes to be non-negative must not become free. */
static Reading fall_back(Reading foreign, const char *text, Guess guess)
{
    const bool is_algebraic = guess.format != FORMAT_MPS && guess.format != FORMAT_CSV;
    if (!is_algebraic || foreign.is_refusal || (foreign.problem && !foreign.is_doubtful))
        return foreign;
    const Reading own = read_own(text);
    const bool frees = own.problem && guess.implies_signs && lacks_a_sign(own.problem);
    if (frees && foreign.error)
        add_to_message(foreign.error,
                       g_strdup(_("If this is Cornerpoint’s own language, give every variable a "
                                  "sign, as in “x, y >= 0”, or name the file .lpp.")));
    if (own.problem && !frees)
        g_ptr_array_add(
            own.notices,
            diagnostic_new(NOTICE_IMPORT, text, foreign.error ? foreign.error->span : (Span){0, 0},
                           g_strdup_printf(_("This is not %s, which the text resembles. So it "
                                             "is read as Cornerpoint’s own language, where a "
                                             "variable with no sign line is free."),
                                           format_title(foreign.format))));
    return choose(foreign, own, own.problem && !frees);
}

/* The title repeats the notices, and may come to stand in a file. */
static void retitle_in_english(Problem *problem, const char *text, Format format)
{
    g_auto(English) english G_GNUC_UNUSED = english_begin();
    g_auto(Reading) twin = read_foreign(text, format);
    g_assert(twin.problem);
    g_free(problem->title);
    problem->title = g_steal_pointer(&twin.problem->title);
}

static Reading read_guessed(const char *text, Guess guess)
{
    if (guess.format == FORMAT_LPP)
        return read_own(text);
    g_auto(GStrv) pieces = g_strsplit(text, "\u00A0", 0);
    g_autofree char *spaced = g_strjoinv(" ", pieces);
    const Reading reading = fall_back(read_foreign(spaced, guess.format), spaced, guess);
    if (reading.problem && reading.format != FORMAT_LPP && !translation_is_english())
        retitle_in_english(reading.problem, spaced, guess.format);
    if (reading.error) {
        g_autofree char *cause = reading.error->message;
        reading.error->message =
            g_strdup_printf(_("%s (The file is read as %s.)"), cause, format_title(reading.format));
    }
    return reading;
}

Diagnostic *format_suspect(const char *text, const char *name)
{
    Diagnostic *refusal = unsupported_by_statements(text);
    return refusal ? refusal : unsupported_by_ending(name);
}

/* The refusal of a format that is not read, if the text is in one. A text that reads as ours is in
 * one only if both its statements and its ending say so. */
static Diagnostic *find_unsupported(const Reading *reading, const char *text, const char *name)
{
    if (reading->error && reading->format == FORMAT_LPP)
        return format_suspect(text, name);
    if (reading->error)
        return reading->format == FORMAT_MPS ? NULL : unsupported_by_statements(text);
    g_autoptr(Diagnostic) by_ending =
        reading->format == FORMAT_LPP ? unsupported_by_ending(name) : NULL;
    g_autoptr(Diagnostic) by_statements = by_ending ? unsupported_by_statements(text) : NULL;
    return by_statements && g_str_equal(by_statements->message, by_ending->message)
               ? g_steal_pointer(&by_statements)
               : NULL;
}

Problem *format_read(const char *text, const char *name, Format *format, GPtrArray *notices,
                     Diagnostic **error)
{
    g_assert(text && format);
    g_auto(Reading) reading = read_guessed(text, guess_format(text, name));
    g_autoptr(Diagnostic) refusal = find_unsupported(&reading, text, name);
    *format = reading.format;
    if (refusal || !reading.problem) {
        if (error)
            *error = refusal ? g_steal_pointer(&refusal) : g_steal_pointer(&reading.error);
        return NULL;
    }
    if (notices)
        g_ptr_array_extend_and_steal(notices, g_steal_pointer(&reading.notices));
    return g_steal_pointer(&reading.problem);
}

Problem *format_read_own(const char *text, GPtrArray *notices, Diagnostic **error)
{
    Format format;
    return format_read(text, format_ending(FORMAT_LPP), &format, notices, error);
}
