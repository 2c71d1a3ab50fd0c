#include "lenses/geometry/lens.h"

#include "lens/plot-controls.h"
#include "lens/plot.h"
#include "lenses/geometry/page.h"

/* Where the iso-line has been dragged to. Left at the optimum, it stays with that. */
static const Choice level_choice = {.lifetime = LASTS_OBJECTIVE};
static const Choice at_best_choice = {NULL, CHOICE_FLAG, .lifetime = LASTS_DOCUMENT};

static bool find_best_level(mpq_ptr level, const Study *study)
{
    if (study->solution->status == STATUS_OPTIMAL)
        sparse_dot(level, study->picture->plane->costs, study->picture->point);
    return study->solution->status == STATUS_OPTIMAL;
}

static bool find_level(mpq_ptr level, const void *data)
{
    const Context *context = data;
    return choices_flag(context->choices, &at_best_choice)
               ? find_best_level(level, context->study)
               : choices_number(level, context->choices, &level_choice);
}

static void choose_level(Event *event, mpq_srcptr level)
{
    g_auto(mpq_t) best = RATIONAL_ZERO;
    const bool is_best = find_best_level(best, event->context->study) && mpq_equal(best, level);
    choices_set_number(event->choices, &level_choice, level);
    choices_set(event->choices, &at_best_choice, is_best ? "yes" : NULL);
}

static void drag(Event *event)
{
    if (event->target.kind != TARGET_ISO_LINE)
        event->reply.kind = REPLY_DECLINE;
    else if (event->point)
        choose_level(event, event->point->at[0]);
}

/* To the next corner, better or worse. As it is revealed, it comes in at the worst. */
static void turn_page(Event *event)
{
    const Picture *picture = event->context->study->picture;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    const bool has_level = picture && find_level(level, event->context);
    if (picture && picture->plane->costs->length > 0 && (event->direction != 0 || !has_level) &&
        picture_next_level(picture, level, has_level, event->direction < 0 ? -1 : 1))
        choose_level(event, level);
    else
        event->reply.kind = REPLY_DECLINE;
}

/* Slides bring the iso-line up to the optimum, and say nothing of that until it is there. */
static bool is_on_the_way(const Context *context)
{
    return context->medium == MEDIUM_SLIDES && choices_text(context->choices, &level_choice) &&
           context->study->solution->status == STATUS_OPTIMAL &&
           !choices_flag(context->choices, &at_best_choice);
}

static void describe(const Context *context, Page *page)
{
    Typeset *set = page->set;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    if (context->medium == MEDIUM_SLIDES && context->study->picture && find_level(level, context)) {
        mpq_add(level, level, context->study->picture->plane->constant);
        page_add(page, BLOCK_HEADING, typeset_equals(set, typeset_objective_name(set), level));
    }
    if (is_on_the_way(context))
        page_add(page, BLOCK_PARAGRAPH,
                 _("Some feasible points do better, so the iso-line moves on."));
    else
        geometry_describe(context, page);
}

static void draw(Plot *plot, const void *data G_GNUC_UNUSED)
{
    layer_geometry(plot);
}

static Figure *figure(const Context *context)
{
    if (context->study->projected)
        return context_plot_projection(context, (PlotFigure){.layers = layer_projection});
    return context_plot(
        context, (PlotFigure){.layers = draw,
                              .level = find_level,
                              .shows_all_cones = choices_flag(context->choices, &all_cones_choice),
                              .shows_letters = true,
                              .hides_optimum = is_on_the_way(context)});
}

const Lens geometry_lens = {"geometry",
                            N_("Geometry"),
                            CHOICES(&all_cones_choice, &basic_solutions_choice),

                            .describe = describe,
                            .figure = figure,
                            .drag = drag,
                            .turn_page = turn_page,
                            .share = 28};
