#include "app/document/import.h"

#include "base/failure.h"
#include "language/writer.h"

void set_error_at(GError **error, const Diagnostic *mistake)
{
    if (mistake->span.end == 0)
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED, mistake->message);
    else
        g_set_error(error, FAILURE, FAILURE_REFUSED, _("Line %d, column %d: %s"), mistake->line,
                    mistake->column, mistake->message);
}

bool import_text(Import *import, const char *text, const char *name, GError **error)
{
    g_autoptr(GPtrArray) notices = diagnostic_list_new();
    g_autoptr(Diagnostic) mistake = NULL;
    *import = (Import){format_guess(text, name)};
    g_autoptr(Diagnostic) suspicion = format_suspect(text, name);
    const bool needs_reading = import->format != FORMAT_LPP || suspicion;
    g_autoptr(Problem) problem =
        needs_reading ? format_read(text, name, &import->format, notices, &mistake) : NULL;
    if (mistake && !format_is_own_name(name)) {
        import->is_unsupported = suspicion && g_str_equal(suspicion->message, mistake->message);
        set_error_at(error, mistake);
        return false;
    }
    if (import->format == FORMAT_LPP) {
        import->text = g_strdup(text);
        import->message = mistake ? g_strdup(mistake->message) : NULL;
        return true;
    }
    g_assert(problem);
    import->text = lpp_write(problem);
    import->message =
        g_strdup_printf(notices->len > 0 ? _("Converted from %s. The comments at the top say how.")
                                         : _("Converted from %s."),
                        format_title(import->format));
    for (int i = 0; i < problem_n_constraints(problem); i++)
        import->has_rows |= problem_constraint(problem, i)->kind == CONSTRAINT_ROW;
    return true;
}

void import_clear(Import *import)
{
    g_free(import->text);
    g_free(import->message);
}
