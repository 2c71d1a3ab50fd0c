/* CPLEX LP, as glpsol and the others all read it. */
#include "formats/foreign/formats.h"

static void write_bound(GString *out, const Item *variable)
{
    if (!variable->low.is_finite && !variable->high.is_finite) {
        g_string_append_printf(out, " %s free\n", variable->name);
        return;
    }
    g_string_append(out, variable->low.is_finite ? " " : " -inf");
    if (variable->low.is_finite)
        append_decimal(out, variable->low.value);
    g_string_append_printf(out, " <= %s <= %s", variable->name,
                           variable->high.is_finite ? "" : "+inf");
    if (variable->high.is_finite)
        append_decimal(out, variable->high.value);
    g_string_append_c(out, '\n');
}

char *cplex_write(const Problem *problem)
{
    static const char *const keywords[] = {
        "max",      "maximize", "maximise", "maximum",  "min",   "minimize", "minimise", "minimum",
        "subject",  "such",     "st",       "lazy",     "user",  "bounds",   "bound",    "general",
        "generals", "gen",      "integer",  "integers", "int",   "binary",   "binaries", "bin",
        "end",      "semi",     "semis",    "sos",      "sos1",  "sos2",     "pwl",      "pwlobj",
        "free",     "inf",      "infinity", "obj",      "multi", NULL};
    g_autoptr(Draft) draft = draft_new_from_problem(problem, &(Habits){keywords, 255, false});
    GString *out = g_string_new(NULL);
    append_comments(out, draft, "\\");
    append_terms(g_string_append(out, draft->sense == SENSE_MAXIMIZE ? "Maximize\n obj: "
                                                                     : "Minimize\n obj: "),
                 draft, draft->costs);
    g_string_append(out, "\nSubject To\n");
    for (int i = 0; i < (int)draft->rows->len; i++)
        append_row(out, draft, i, " %s: ", "\n");

    g_autoptr(GString) bounds = g_string_new(NULL);
    g_autoptr(GString) general = g_string_new(NULL);
    g_autoptr(GString) binary = g_string_new(NULL);
    for (int j = 0; j < (int)draft->variables->len; j++) {
        const Item *variable = draft_variable(draft, j);
        if (!item_has_usual_bounds(variable) && !item_is_binary(variable))
            write_bound(bounds, variable);
        if (variable->is_integer)
            g_string_append_printf(item_is_binary(variable) ? binary : general, " %s\n",
                                   variable->name);
    }
    g_string_append_printf(out, "%s%s%s%s%s%sEnd\n", bounds->len > 0 ? "Bounds\n" : "", bounds->str,
                           general->len > 0 ? "General\n" : "", general->str,
                           binary->len > 0 ? "Binary\n" : "", binary->str);
    return g_string_free(out, FALSE);
}
