#include "fuzz/readers.h"

#include "formats/decode.h"
#include "formats/foreign/formats.h"
#include "formats/format.h"
#include "language/reader.h"
#include "readers.h"

#include <string.h>

const char *const reader_names[] = {"cplex", "lpsolve", "lindo", "mps", "fixed-mps",
                                    "csv",   "lpp",     "any",   NULL};
static bool (*const foreign_readers[])(Draft *) = {cplex_read,    lpsolve_read,   lindo_read,
                                                   mps_read_free, mps_read_fixed, sheet_read};

static Problem *read_with(const char *name, const char *text, Diagnostic **error)
{
    for (size_t k = 0; k < G_N_ELEMENTS(foreign_readers); k++) {
        if (!g_str_equal(name, reader_names[k]))
            continue;
        g_autoptr(Draft) draft = draft_new(text);
        Problem *problem = foreign_readers[k](draft) ? draft_to_problem(draft) : NULL;
        *error = g_steal_pointer(&draft->error);
        return problem;
    }
    Format format;
    return g_str_equal(name, "lpp") ? lpp_read(text, NULL, error)
                                    : format_read(text, NULL, &format, NULL, error);
}

/* Writing may scale a number, or add a row, and so pass a limit. */
static void check_round_trip(const Problem *problem, Format format)
{
    g_autofree char *text = format_write(problem, format);
    g_autoptr(Diagnostic) error = NULL;
    Format found;
    g_autoptr(Problem) again =
        format_read(text, format == FORMAT_LPP ? ".lpp" : NULL, &found, NULL, &error);
    if (!again && strstr(error->message, "limit"))
        return;
    if (!again || found != format || problem_n_variables(again) < problem_n_variables(problem)) {
        g_printerr("Written as %s and read as %s: %s\n%s", format_names[format],
                   format_names[found], error ? error->message : "", text);
        abort();
    }
}

void check_reader(const char *name, const void *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(Diagnostic) error = NULL;
    g_autofree char *text = decode_text(bytes, &error);
    g_autoptr(Problem) problem = text ? read_with(name, text, &error) : NULL;
    g_assert_true((problem == NULL) == (error != NULL));
    if (error)
        g_assert_true(error->line >= 1 && error->column >= 1 &&
                      g_utf8_validate(error->message, -1, NULL));
    for (Format format = 0; problem && format < N_FORMATS; format++)
        check_round_trip(problem, format);
}
