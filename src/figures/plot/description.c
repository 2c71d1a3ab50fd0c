/* The plot in words, for those who cannot see it. */
#include "figures/plot/plot.h"
#include "model/discrete.h"
#include "text/region-words.h"
#include "text/solution-words.h"

enum {
    MOST_SPOKEN = 12
};

static const char *words_line(Typeset *set, int index)
{
    const Constraint *line = problem_written(set->problem, index);
    return typeset_join(set, line->name, ": ", typeset_constraint(set, line));
}

static const char *words_target(Typeset *set, const Study *study, Target target,
                                mpq_srcptr iso_level)
{
    const Problem *plane = study->picture->plane;
    g_autoptr(Vector) corner = plot_corner_point(study->picture, target);
    g_autoptr(Vector) ascent = problem_ascent(plane);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (corner)
        return words_crossing(set, study, TARGET_CROSSING(target));
    if (target.kind == TARGET_LINE && target.index < problem_n_written(study->problem))
        return words_line(set, target.index);
    if (target.kind == TARGET_ARROW)
        return typeset_join(set, words_ascent(set, plane), " = ", typeset_tuple(set, ascent));
    if (target.kind != TARGET_ISO_LINE || !iso_level)
        return NULL;
    mpq_add(value, iso_level, plane->constant);
    return typeset_equals(set, typeset_objective_name(set), value);
}

static const char *words_lines(Typeset *set)
{
    const int count = problem_n_written(set->problem);
    const char *list = NULL;
    for (int i = 0; i < MIN(count, MOST_SPOKEN); i++)
        list = typeset_join(set, list, "; ", words_line(set, i));
    return list ? typeset_printf(set, _("Constraints: %s."),
                                 typeset_join(set, list, "; ", count > MOST_SPOKEN ? "…" : NULL))
                : NULL;
}

static const char *words_corners(Typeset *set, const Region *region)
{
    const int count = region_n_corners(region);
    const char *list = NULL;
    for (int k = 0; k < count && count <= MOST_SPOKEN; k++)
        list = typeset_join(set, list, "; ", typeset_tuple(set, region_point(region, k)->at));
    return list ? typeset_printf(set, _("Corners: %s."), list) : NULL;
}

char *plot_describe(const Figure *base, const FigureState *state)
{
    const PlotFigure *figure = as_plot_figure(base);
    const Study *study = figure->written ? figure->written : figure->study;
    g_autoptr(Typeset) set = typeset_new(study->problem, state->numbers);
    const Region *region = study->picture->region;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    const char *chosen =
        words_target(set, study, state->selected, plot_level(level, base) ? level : NULL);
    const bool tells_answer = !state->hides_answer && !state->hides[LAYER_OPTIMUM];
    set->is_on_a_line = picture_is_line(study->picture);
    const char *sentences[] = {
        chosen ? typeset_printf(set, _("Chosen: %s."), chosen) : NULL,
        state->hides[LAYER_REGION] ? NULL : words_region(set, region),
        tells_answer ? words_verdict(set, study->solution) : NULL,
        tells_answer ? words_verdict_detail(set, study->solution) : NULL,
        state->hides[LAYER_ROWS] ? NULL : words_lines(set),
        state->hides[LAYER_CORNERS] || set->is_on_a_line ? NULL : words_corners(set, region),
    };
    const char *text = "";
    for (size_t k = 0; k < G_N_ELEMENTS(sentences); k++)
        text = typeset_join(set, text, "\n", sentences[k]);
    return g_strdup(text);
}
