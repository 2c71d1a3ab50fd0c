#include "language/fragment.h"

#include "base/failure.h"
#include "language/reader.h"

#include <string.h>

static int count_places(const Problem *problem, Over over)
{
    return over == OVER_ROWS ? problem_n_constraints(problem) : problem_n_variables(problem);
}

/* NULL for a constraint that is no row. */
static const char *name_at(const Problem *problem, Over over, int index)
{
    return over == OVER_ROWS ? problem_constraint(problem, index)->name
                             : problem_variable(problem, index)->name;
}

static char *fold(const char *name)
{
    g_autofree char *plain = g_utf8_normalize(name, -1, G_NORMALIZE_NFKC);
    g_autofree char *lower = g_utf8_casefold(plain, -1);
    g_auto(GStrv) parts = g_strsplit_set(lower, "_{}[]^ ", 0);
    g_autofree char *joined = g_strjoinv("", parts);
    GString *folded = g_string_new(joined);
    g_string_replace(folded, "−", "-", 0);
    return g_string_free(folded, FALSE);
}

int fragment_read_name(const Problem *problem, Over over, const char *text, GError **error)
{
    g_autofree char *typed = g_strstrip(g_utf8_make_valid(text, -1));
    for (int k = 0; k < count_places(problem, over); k++)
        if (g_strcmp0(name_at(problem, over, k), typed) == 0)
            return k;
    g_autofree char *wanted = fold(typed);
    for (int k = 0; k < count_places(problem, over); k++) {
        g_autofree char *name = name_at(problem, over, k) ? fold(name_at(problem, over, k)) : NULL;
        if (g_strcmp0(name, wanted) == 0)
            return k;
    }
    refuse_option(error,
                  over == OVER_ROWS ? _("There is no row “%s”.") : _("There is no variable “%s”."),
                  typed);
    return NONE;
}

bool fragment_read_axes(const Problem *problem, const char *text, int variables[3], GError **error)
{
    g_auto(GStrv) names = g_strsplit(text, ",", 3);
    for (int k = 0; names[k]; k++) {
        variables[k] = fragment_read_name(problem, OVER_VARIABLES, names[k], error);
        if (variables[k] == NONE)
            return false;
    }
    return true;
}

static bool read_number(mpq_ptr value, char *text, GError **error)
{
    const bool is_number = lpp_read_constant(value, g_strstrip(text));
    if (!is_number)
        refuse_option(error, _("“%s” is not a number."), text);
    return is_number;
}

static bool read_in_order(Sparse *values, const Problem *problem, Over over, GStrv items,
                          GError **error)
{
    for (int k = 0; k < count_places(problem, over); k++)
        if (name_at(problem, over, k))
            sparse_append(values, k);
    const int given = (int)g_strv_length(items);
    for (int k = 0; k < MIN(given, values->length); k++)
        if (!read_number(values->entries[k].value, items[k], error))
            return false;
    if (given == values->length)
        return true;
    return refuse_option(error,
                         over == OVER_ROWS
                             ? ngettext("Give %d number, for the one row.",
                                        "Give %d numbers, one for each row.", values->length)
                             : ngettext("Give %d number, for the one variable.",
                                        "Give %d numbers, one for each variable.", values->length),
                         values->length);
}

static bool read_by_name(Sparse *values, const Problem *problem, Over over, GStrv items,
                         GError **error)
{
    for (; *items; items++) {
        g_auto(GStrv) sides = g_strsplit_set(*items, "=:", 2);
        const int index = fragment_read_name(problem, over, sides[0] ? sides[0] : "", error);
        if (index == NONE)
            return false;
        for (int k = 0; k < values->length; k++) {
            if (values->entries[k].index == index)
                return refuse_option(error, _("“%s” is named twice."),
                                     name_at(problem, over, index));
        }
        mpq_ptr value = sparse_append(values, index);
        mpq_set_ui(value, 1, 1);
        if (sides[1] && !read_number(value, sides[1], error))
            return false;
    }
    return true;
}

/* Without the brackets round the list, the "x =" before them, and any empty last item. */
static GStrv split_items(const char *text)
{
    g_autoptr(GRegex) wrapping = g_regex_new(
        "^\\s*(?:[^=,;]*=\\s*(?=[(\\[][^()]*[,;]))?[(\\[]([^()]*)[)\\]]\\s*$", 0, 0, NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *list = g_strstrip(g_regex_replace(wrapping, valid, -1, 0, "\\1", 0, NULL));
    if (g_str_has_suffix(list, ",") || g_str_has_suffix(list, ";"))
        list[strlen(list) - 1] = '\0';
    if (strpbrk(list, ",;=:"))
        return g_strsplit(list, strchr(list, ';') ? ";" : ",", 0);
    return g_regex_split_simple("(?<=\\d)\\s+", list, 0, 0);
}

static Sparse *read_values(const Problem *problem, Over over, const char *text, GError **error)
{
    g_autoptr(Sparse) values = sparse_new();
    if (fragment_read_name(problem, over, text, NULL) != NONE)
        return sparse_new_unit(fragment_read_name(problem, over, text, NULL));
    g_auto(GStrv) items = split_items(text);
    const bool has_names = items[0] && g_unichar_isalpha(g_utf8_get_char(g_strchug(items[0])));
    if (!(has_names ? read_by_name : read_in_order)(values, problem, over, items, error))
        return NULL;
    sparse_tidy(values, 0);
    return g_steal_pointer(&values);
}

Vector *fragment_read_point(const Problem *problem, const char *text, GError **error)
{
    g_autoptr(Sparse) values = read_values(problem, OVER_VARIABLES, text, error);
    return values ? sparse_to_vector(values, problem_n_variables(problem)) : NULL;
}

static Sparse *read_direction(const Problem *problem, Over over, const char *text, GError **error)
{
    g_autoptr(Sparse) direction = read_values(problem, over, text, error);
    if (!direction || direction->length > 0)
        return g_steal_pointer(&direction);
    return refuse_option(error, _("With every number 0, θ would change nothing."));
}

Constraint *fragment_read_row(const Problem *problem, const char *text, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(Diagnostic) mistake = NULL;
    g_autoptr(GPtrArray) notices = diagnostic_list_new();
    g_autoptr(Problem) typed = lpp_read(valid, notices, &mistake);
    for (guint k = 0; k < notices->len; k++)
        if (((const Diagnostic *)notices->pdata[k])->kind == NOTICE_STRICT_INEQUALITY)
            return refuse_option(
                error, _("A constraint includes its boundary. Write <= or >=, not < or >."));
    if (mistake && mistake->span.end > 0)
        return refuse_option(error, "%s", mistake->message);
    if (!typed || typed->sense != SENSE_NONE || problem_n_constraints(typed) != 1)
        return refuse_option(error, _("Give one constraint, such as “%s <= 10”."),
                             problem_variable(problem, 0)->name);
    g_autoptr(Constraint) row = constraint_copy(problem_constraint(typed, 0));
    for (int k = 0; k < row->terms->length; k++) {
        int *index = &row->terms->entries[k].index;
        *index = fragment_read_name(problem, OVER_VARIABLES, problem_variable(typed, *index)->name,
                                    error);
        if (*index == NONE)
            return NULL;
    }
    sparse_tidy(row->terms, 0);
    if (!row->source.is_labelled)
        g_clear_pointer(&row->name, g_free);
    row->kind = CONSTRAINT_ROW;
    row->source =
        (Source){.is_labelled = row->source.is_labelled, .has_decimals = row->source.has_decimals};
    return g_steal_pointer(&row);
}

static Change *read_entry(const Problem *problem, const char *text, GError **error)
{
    g_auto(GStrv) names = g_strsplit_set(text, ",;", 0);
    if (g_strv_length(names) != 2)
        return refuse_option(error, _("Name a row and a variable, with a comma between them."));
    const int row = fragment_read_name(problem, OVER_ROWS, names[0], error);
    const int variable =
        row == NONE ? NONE : fragment_read_name(problem, OVER_VARIABLES, names[1], error);
    return variable == NONE ? NULL : change_new_entry(problem, row, variable);
}

Change *fragment_read_change(const Problem *problem, ChangeKind kind, const char *text,
                             GError **error)
{
    g_assert(kind < N_CHANGE_KINDS);
    if (kind == CHANGE_ENTRY)
        return read_entry(problem, text, error);
    if (kind == CHANGE_NEW_ROW) {
        Constraint *row = fragment_read_row(problem, text, error);
        return row ? change_new_row(problem, row) : NULL;
    }
    if (kind == CHANGE_NEW_VARIABLE) {
        Sparse *column = read_values(problem, OVER_ROWS, text, error);
        return column ? change_new_variable(problem, column) : NULL;
    }
    Sparse *direction =
        read_direction(problem, kind == CHANGE_RHS ? OVER_ROWS : OVER_VARIABLES, text, error);
    return direction ? (kind == CHANGE_RHS ? change_new_rhs : change_new_cost)(problem, direction)
                     : NULL;
}

int fragment_read_word(const char *name, const char *text, const char *const *words, GError **error)
{
    for (int index = 0; words[index]; index++)
        if (g_ascii_strcasecmp(text, words[index]) == 0)
            return index;
    g_autofree char *list = g_strjoinv(", ", (char **)words);
    refuse_option(error, _("%s cannot be “%s”. It is one of: %s."), name, text, list);
    return NONE;
}
