#include "lenses/simplex/lens.h"

#include "lens/plot-controls.h"
#include "lens/plot.h"
#include "lenses/simplex/json.h"
#include "lenses/simplex/layers.h"
#include "lenses/simplex/pages.h"
#include "lenses/simplex/step-words.h"
#include "solve/projected-region.h"
#include "text/solution-words.h"

static Box walked_box(const void *data)
{
    const SimplexRun *simplex = ((const Context *)data)->answer.value;
    return box_of_points(simplex ? simplex->route.path : NULL);
}

static void draw_route(Plot *plot, const void *data)
{
    const SimplexRun *simplex = ((const Context *)data)->answer.value;
    layer_walk(plot, &simplex->route, walk_place(data));
    if (simplex->by_rule[0].walk)
        layer_rules(plot, simplex);
}

static void draw_step(Plot *plot, const void *data)
{
    const SimplexRun *simplex = ((const Context *)data)->answer.value;
    draw_route(plot, data);
    if (simplex->by_rule[0].walk || walk_place(data) != floor(walk_place(data)))
        return;
    g_auto(Shown) shown = walk_shown(data);
    layer_pivot(plot, shown.tableau, shown.marks);
}

/* NULL if the walk has no points. */
static GPtrArray *projected_path(const Context *context)
{
    const SimplexRun *simplex = context->answer.value;
    GPtrArray *path = simplex && simplex->route.points ? vector_list_new() : NULL;
    for (guint k = 0; path && k < simplex->route.points->len; k++)
        g_ptr_array_add(
            path, vector_on_axes(context->study->projected_axes, simplex->route.points->pdata[k]));
    return path;
}

static Box projected_box(const void *data)
{
    g_autoptr(GPtrArray) path = projected_path(data);
    return box_of_points(path);
}

static void draw_projection(Plot *plot, const void *data)
{
    const Context *context = data;
    const SimplexRun *simplex = context->answer.value;
    g_autoptr(GPtrArray) path = projected_path(context);
    layer_projection(plot, data);
    if (path)
        layer_steps(
            plot,
            &(Route){simplex->route.walk, simplex->route.points, path, context->study->problem},
            walk_place(context));
}

static Figure *figure(const Context *context)
{
    const SimplexPage page = (SimplexPage)choices_word(context->choices, &simplex_page_choice);
    const bool shows_walk = context->answer.value && page <= PAGE_PRACTICE;
    if (context->study->projected)
        return context_plot_projection(
            context, (PlotFigure){.layers = shows_walk ? draw_projection : layer_projection,
                                  .wanted = projected_box});
    return context_plot(context, (PlotFigure){.layers = shows_walk ? draw_step : NULL,
                                              .wanted = walked_box,
                                              .shows_basic_solutions =
                                                  page == PAGE_PRACTICE || page == PAGE_BASES});
}

static Figure *chart(const Context *context)
{
    const SimplexRun *simplex = context->answer.value;
    return simplex && simplex->route.points ? progress_chart_new(context) : NULL;
}

static void introduce(const Context *context, Page *page)
{
    const Study *study = context->study;
    page_add_choice(page, context, &method_choice);
    page_add_choice(page, context, &rule_choice)->joins = true;
    page_add_control(page, CONTROL_PREFERENCES, "view", _("View"), NULL)->joins = true;
    page_add_choice(page, context, &simplex_page_choice)->kind = CONTROL_TABS;
    page_add_projection(page, study);
    page->area = AREA_SECOND;
    if (!study->picture && !study->projected && !context->state.hides[LAYER_OPTIMUM])
        page_add_control(page, CONTROL_FIGURE, "chart", _("The objective by step"), NULL);
}

/* A corner is where to start, and a place on the chart is a step to go to. */
static void click(Event *event)
{
    const Context *context = event->context;
    if (event->is_beside && event->point && context->answer.value) {
        const int last = walk_length(((const SimplexRun *)context->answer.value)->route.walk) - 1;
        event->reply = (Reply){
            REPLY_GO_TO,
            .step = walk_frame_of(context, (int)fmin(round(mpq_get_d(event->point->at[0])), last))};
    } else if (target_is_corner(event->target) && event->point) {
        g_autoptr(GArray) columns = equality_form_columns_at(context->study->solution->walk->form,
                                                             TARGET_CROSSING(event->target));
        choose_start(event, columns);
        choices_set_word(event->choices, &simplex_page_choice, PAGE_STEPS);
    } else {
        event->reply.kind = REPLY_DECLINE;
    }
}

/* The keys lead from any page to the steps, and from the end of a cycle out of it. */
static void turn_page(Event *event)
{
    const Context *context = event->context;
    const SimplexRun *simplex = context->answer.value;
    if (event->direction != 0)
        choices_set_word(event->choices, &simplex_page_choice, PAGE_STEPS);
    if (simplex && event->direction > 0 && walk_ending(simplex->route.walk)->move == MOVE_CYCLED &&
        context->position == walk_count_frames(context) - 1)
        event_choose(event, &escape_choice, "yes");
    event->reply.kind = REPLY_DECLINE;
}

static const char *caption(const Context *context, Typeset *set)
{
    const SimplexRun *simplex = context->answer.value;
    const int step = simplex ? (int)walk_place(context) : 0;
    if (!simplex || (simplex->proof && step == walk_length(simplex->route.walk) - 1))
        return NULL;
    g_autoptr(Basis) basis = walk_basis_at(simplex->route.walk, step);
    g_autoptr(Vector) point = basis_point(basis);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, set->problem, point);
    return typeset_join(set, words_step_title(set, simplex->route.walk, step), ": ",
                        typeset_equals(set, typeset_objective_name(set), value));
}

/* From the moment practice starts until the student has called the ending. */
static bool hides_answer(const Context *context)
{
    const SimplexRun *simplex = context->answer.value;
    return !simplex || walk_ending(simplex->route.walk)->move == MOVE_OPEN;
}

static char *json(const Context *context)
{
    return json_of_run(context->answer.value);
}

static void summarize(const Context *given, Page *page)
{
    Context context = *given;
    context.answer = analysis_ask(&walk_analysis, given);
    const SimplexRun *simplex = context.answer.value;
    const Solution *solution = given->study->solution;
    if (!simplex)
        return;
    context.position = walk_length(simplex->route.walk) - 1;
    form_describe(&context, page);
    Figure *route =
        context_plot(&context, (PlotFigure){.layers = draw_route, .wanted = walked_box});
    Figure *shown = route || context.position == 0 ? route : chart(&context);
    if (shown)
        page_add(page, BLOCK_SECTION,
                 route ? _("The region and the walk") : _("The objective along the walk"));
    page_add_figure(page, &context, shown);
    page_add(page, BLOCK_SECTION, _("The simplex method"));
    lens_describe_all(&simplex_lens, &context, page);
    page_add(page, BLOCK_SECTION, _("The answer and its certificate"));
    page_add(page, BLOCK_DISPLAY,
             typeset_join(page->set, words_verdict(page->set, solution), "\n",
                          words_verdict_detail(page->set, solution)));
    /* A walk that cycles has no proof of its own. */
    page_add_proof(page, simplex->proof ? simplex->proof : solution->certificate);
}

static const Lens steps_page = {.analysis = &walk_analysis,
                                .count_steps = walk_count_frames,
                                .describe = walk_describe,
                                .json = json,
                                .figure = figure,
                                .second_figure = chart,

                                .click = click,
                                .turn_page = turn_page,
                                .caption = caption};

static const Lens practice_page = {.analysis = &practice_analysis,
                                   .describe = practice_describe,
                                   .figure = figure,
                                   .second_figure = chart,
                                   .click = practice_click,
                                   .caption = caption,
                                   .hides_answer = hides_answer};

static const Lens form_page = {.analysis = &walk_analysis,
                               .describe = form_describe,
                               .figure = figure,
                               .click = click,
                               .turn_page = turn_page};

static const Lens bases_page = {.analysis = &walk_analysis,
                                .introduce = bases_introduce,
                                .describe = bases_describe,
                                .figure = figure,
                                .click = click,
                                .turn_page = turn_page,
                                .follows_pointer = true};

/* The typesetter has its value. */
static const Choice slacks_choice = {NULL,
                                     CHOICE_WORD,
                                     N_("Names of Slacks"),
                                     .words = WORDS("letter", "continued"),
                                     .titles = WORDS("s₁, s₂, …", "x₃, x₄, …"),
                                     .setting = "slack-names"};

const Lens simplex_lens = {
    "simplex",
    N_("Simplex"),
    CHOICES(&simplex_page_choice, WALK_CHOICES, NOTATION_CHOICES, &slacks_choice,
            &three_beats_choice, &row_operations_choice, &compare_choice, &moves_choice,
            &feedback_choice, &marks_choice),
    .pages = (const Lens *const[]){&steps_page, &practice_page, &form_page, &bases_page, NULL},
    .introduce = introduce,
    .summarize = summarize,
    .share = 34,
    .finds_optimum = true};
