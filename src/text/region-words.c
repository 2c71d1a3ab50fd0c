#include "text/region-words.h"

#include "simplex/textbook/start.h"

static const char *plane_words(Typeset *set, const Region *region)
{
    const int corners = region_n_corners(region);
    switch (plane_shape(region)) {
    case SHAPE_SEGMENT:
        return _("The region is a line segment.");
    case SHAPE_RAY:
        return _("The region is a ray.");
    case SHAPE_LINE:
        return _("The region is a whole line, and has no corners.");
    case SHAPE_POLYGON:
        return typeset_printf(set,
                              ngettext("The region is a polygon with %d corner.",
                                       "The region is a polygon with %d corners.", corners),
                              corners);
    case SHAPE_STRIP:
        return _("The region is a strip, and has no corners.");
    case SHAPE_HALF_PLANE:
        return _("The region is a half-plane, and has no corners.");
    case SHAPE_PLANE:
        return _("The region is the whole plane.");
    default:
        return typeset_printf(set,
                              ngettext("The region is endless, with %d corner.",
                                       "The region is endless, with %d corners.", corners),
                              corners);
    }
}

const char *words_region(Typeset *set, const Region *region)
{
    const int corners = region_n_corners(region);
    if (region->dimension < 1)
        return region->dimension < 0 ? _("The region is empty.")
                                     : _("The region is a single point.");
    if (problem_n_variables(region->problem) == 2)
        return plane_words(set, region);
    const char *format =
        region_is_bounded(region)
            ? ngettext("The region is bounded, of dimension %d, with %d corner.",
                       "The region is bounded, of dimension %d, with %d corners.", corners)
            : ngettext("The region is endless, of dimension %d, with %d corner.",
                       "The region is endless, of dimension %d, with %d corners.", corners);
    return typeset_printf(set, format, region->dimension, corners);
}

const char *words_directions(Typeset *set, const Region *region)
{
    g_autoptr(GPtrArray) directions = region_directions(region);
    if (directions->len == 0)
        return "";
    GString *list = g_string_new(NULL);
    for (guint k = 0; k < directions->len; k++)
        g_string_append_printf(list, "%s%s", k > 0 ? ", " : "",
                               typeset_tuple(set, directions->pdata[k]));
    return typeset_printf(set,
                          ngettext("It runs on for ever in the direction %s.",
                                   "It runs on for ever in the directions %s.", directions->len),
                          typeset_take(set, g_string_free(list, FALSE)));
}

const char *words_corner_letter(Typeset *set, int corner)
{
    const int n_letters = 26;
    const char *letter = typeset_printf(set, "%c", 'A' + corner % n_letters);
    return corner < n_letters ? letter : typeset_indexed(set, letter, corner / n_letters);
}

/* Leaves out the constraint that a number line adds, which is the last. */
static const char *tight_words(Typeset *set, const Region *region, int corner)
{
    g_autoptr(GArray) tight = plane_tight_at_corner(region, corner);
    if (tight->len > 0 &&
        g_array_index(tight, int, tight->len - 1) == problem_n_constraints(set->problem))
        g_array_set_size(tight, tight->len - 1);
    return typeset_constraint_names(set, tight);
}

const char *words_no_picture(void)
{
    return _("There is no picture: that takes at most three variables, or equations that leave "
             "one, two or three free.");
}

Table *table_of_corners(Typeset *set, const Region *region, const Projection *projection)
{
    const Problem *problem = set->problem;
    const int n_variables = problem_n_variables(problem);
    const bool has_objective = problem->sense != SENSE_NONE;
    Table *table = table_new(2 + n_variables + has_objective);
    table_add_headings(table, "", NULL);
    for (int j = 0; j < n_variables; j++)
        table_put(table, 1 + j, typeset_name(set, problem_variable(problem, j)->name),
                  CELL_HEADING);
    if (has_objective)
        table_put(table, 1 + n_variables, typeset_objective_name(set), CELL_HEADING);
    table_put(table, table->n_columns - 1, _("Tight"), CELL_HEADING | CELL_LEFT);

    g_auto(mpq_t) value = RATIONAL_ZERO;
    for (int k = 0; k < region_n_corners(region); k++) {
        const Generator *corner = region_point(region, k);
        g_autoptr(Vector) point =
            projection ? projection_lift(projection, corner->at) : vector_copy(corner->at);
        table_add_row(table, k);
        table_put(table, 0, words_corner_letter(set, k), CELL_LEFT);
        for (int j = 0; j < n_variables; j++)
            table_put(table, 1 + j, typeset_number(set, point->at[j]), 0);
        problem_objective_at(value, problem, point);
        if (has_objective)
            table_put(table, 1 + n_variables, typeset_number(set, value), 0);
        table_put(table, table->n_columns - 1, tight_words(set, region, k), CELL_LEFT);
        table_style_row(table, k + 1, k == 0 ? CELL_RULE_ABOVE : 0);
    }
    return table;
}

/* A free variable is basic whatever its sign, so it goes by its own name. */
static const char *basis_words(Typeset *set, const EqualityForm *form, const int crossing[3])
{
    g_autoptr(GArray) columns = equality_form_columns_at(form, crossing);
    GString *names = g_string_new(typeset_columns(set, form, columns));
    g_string_replace(names, "⁺", "", 0);
    return typeset_take(set, g_string_free(names, FALSE));
}

const char *words_crossing(Typeset *set, const Study *study, const int crossing[3])
{
    const Picture *picture = study->picture;
    const Problem *plane = picture->plane;
    g_autoptr(Vector) point = picture_crossing(picture, crossing);
    g_autoptr(Vector) lifted = projection_lift(picture->projection, point);
    g_autoptr(GArray) tight = plane_tight_at(plane, point);
    g_autoptr(GArray) broken = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < problem_n_constraints(plane); i++)
        if (!constraint_holds(problem_constraint(plane, i), point))
            g_array_append_val(broken, i);

    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, plane, point);
    const char *place = picture->projection->is_identity ? typeset_tuple(set, point)
                                                         : typeset_assignment(set, lifted, 8);
    if (plane->sense != SENSE_NONE)
        place = typeset_join(set, place, "    ",
                             typeset_equals(set, typeset_objective_name(set), value));
    const bool is_degenerate = tight->len > (picture_is_line(picture) ? 1U
                                             : picture->solid         ? 3
                                                                      : 2);
    const char *nature = is_degenerate
                             ? typeset_printf(set,
                                              picture->solid ? _("Degenerate: %u planes meet here")
                                                             : _("Degenerate: %u lines meet here"),
                                              tight->len)
                             : _("Not degenerate");
    if (broken->len > 0)
        nature = typeset_printf(set, _("Infeasible: it breaks %s"),
                                typeset_constraint_names(set, broken));
    const char *basis = basis_words(set, study->solution->walk->form, crossing);
    return typeset_printf(
        set, "%s\n%s\n%s\n%s", place,
        typeset_printf(set, _("Tight: %s"), typeset_constraint_names(set, tight)),
        typeset_printf(set, is_degenerate ? _("One basis: %s") : _("Basis: %s"), basis), nature);
}

const char *words_ascent(const Typeset *set, const Problem *plane)
{
    static const char *const names[][2] = {{"c", "−c"}, {"c̄", "−c̄"}, {"b", "−b"}};
    return names[set->is_dual ? 2 : problem_n_variables(set->problem) > problem_n_variables(plane)]
                [plane->sense == SENSE_MINIMIZE];
}

const char *words_cone_equation(Typeset *set, const Problem *plane, const ConeTest *test)
{
    if (!test->is_in_span)
        return "";
    GString *sum = g_string_new(NULL);
    g_auto(mpq_t) size = RATIONAL_ZERO;
    for (int k = 0; k < test->count; k++) {
        g_autoptr(Vector) normal = constraint_outward_normal(
            problem_constraint(plane, test->constraints[k]), problem_n_variables(plane));
        mpq_abs(size, test->weights[k]);
        typeset_append_term(set, sum, test->weights[k], NULL);
        if (!rational_is_zero(size))
            g_string_append_printf(sum, set->is_on_a_line ? "·(%s)" : "·%s",
                                   typeset_tuple(set, normal));
    }
    return typeset_join(set, words_ascent(set, plane), " = ", typeset_take_sum(set, sum));
}

const char *words_cone_verdict(Typeset *set, const Problem *plane, const ConeTest *test,
                               int dimension)
{
    static const char *const inside[] = {
        N_("%s lies in the cone of the tight normals, so this corner is optimal."),
        N_("%s lies in the cone of the tight normals, so this whole edge is optimal."),
        N_("%s lies in the cone of the tight normals, so this whole face is optimal.")};
    const char *ascent = words_ascent(set, plane);
    if (test->is_inside)
        return typeset_printf(set, _(inside[dimension]), ascent);
    if (!test->is_in_span)
        return typeset_printf(set,
                              dimension == 2 ? _("%s is not a multiple of the normal, so the "
                                                 "objective improves across this face.")
                              : problem_n_variables(plane) == 3
                                  ? _("%s is not in the plane of the normals, so the objective "
                                      "improves along this edge.")
                                  : _("%s is not a multiple of the normal, so the objective "
                                      "improves along this edge."),
                              ascent);
    return typeset_printf(
        set,
        _("%s lies outside the cone of the tight normals: the weight on %s is negative, so there "
          "are better points."),
        ascent, typeset_constraint_name(set, test->constraints[cone_test_culprit(test, plane)]));
}
