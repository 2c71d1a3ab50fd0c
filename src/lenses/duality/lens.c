#include "lenses/duality/lens.h"

#include "lens/plot.h"
#include "lenses/duality/dual-words.h"
#include "lenses/duality/layers.h"
#include "lenses/duality/pages.h"
#include "lenses/simplex/layers.h"

typedef enum {
    PAGE_DUAL,
    PAGE_BOUNDS,
    PAGE_SLACKNESS,
} DualityPage;

static const Choice page_choice = {PAGE_CHOICE, WORDS("dual", "bounds", "slackness"),
                                   WORDS(N_("The Dual"), N_("Bounds"), N_("Slackness"))};

static DualityPage page_of(const Context *context)
{
    return (DualityPage)choices_word(context->choices, &page_choice);
}

static int count_steps(const Context *context)
{
    const Duality *duality = context->answer.value;
    return duality->route.points ? walk_length(duality->route.walk) : 0;
}

static Box walked_box(const void *data)
{
    const Duality *duality =
        page_of(data) == PAGE_DUAL ? ((const Context *)data)->answer.value : NULL;
    return box_of_points(duality ? duality->route.path : NULL);
}

static void draw_primal(Plot *plot, const void *data)
{
    const Context *context = data;
    const void *value = context->answer.value;
    if (page_of(context) == PAGE_DUAL)
        layer_walk(plot, &((const Duality *)value)->route, context->position);
    else if (page_of(context) == PAGE_BOUNDS)
        layer_combination(plot, ((const Multipliers *)value)->duality->dual,
                          ((const Multipliers *)value)->y);
    else
        layer_slackness(plot, value);
}

static Figure *primal(const Context *context)
{
    return context_plot(context, (PlotFigure){.layers = context->answer.value ? draw_primal : NULL,
                                              .wanted = walked_box});
}

static Box dual_box(const void *data)
{
    return duality_frame(analysis_ask(&duality_analysis, data).value);
}

static void draw_dual(Plot *plot, const void *data)
{
    const Context *context = data;
    const void *value = context->answer.value;
    layer_title(plot, _("Dual"));
    if (value && page_of(context) == PAGE_DUAL)
        layer_dual_solutions(plot, value, context->position);
    else if (value && page_of(context) == PAGE_BOUNDS)
        layer_prices(plot, ((const Multipliers *)value)->y);
    else if (value && ((const SlacknessCheck *)value)->y)
        layer_prices(plot, ((const SlacknessCheck *)value)->y);
}

static Figure *dual(const Context *context)
{
    const Duality *duality = analysis_ask(&duality_analysis, context).value;
    return duality ? context_plot_other(context, (PlotFigure){.study = duality->drawn,
                                                              .layers = draw_dual,
                                                              .wanted = dual_box,
                                                              .is_dual = true})
                   : NULL;
}

static void introduce(const Context *context, Page *page)
{
    page_add_choice(page, context, &page_choice)->kind = CONTROL_TABS;
    page->area = AREA_SECOND;
    page_add_control(page, CONTROL_FIGURE, "dual_plot", _("The dual’s region"), NULL);
    page_block(page, page->blocks->len - 1)->style = STYLE_WIDE;
}

static void summarize(const Context *context, Page *page)
{
    const Duality *duality = context->study->problem->sense == SENSE_NONE
                                 ? NULL
                                 : analysis_ask(&duality_analysis, context).value;
    if (!duality)
        return;
    page_add(page, BLOCK_SECTION, _("The dual"));
    page_add_table(page, "dual", NULL, table_of_dual(page->set, duality->dual));
    page_add_pairing(page, duality, false);
}

static const Lens dual_page = {.analysis = &duality_analysis,
                               .count_steps = count_steps,
                               .describe = dual_describe,
                               .json = dual_json,
                               .figure = primal,
                               .second_figure = dual,
                               .starts_at_end = true};

static const Lens bounds_page = {.choices = CHOICES(&multipliers_choice),
                                 .analysis = &multipliers_analysis,
                                 .describe = bounds_describe,
                                 .json = bounds_json,
                                 .figure = primal,
                                 .second_figure = dual,
                                 .click = bounds_click};

static const Lens slackness_page = {.choices = CHOICES(&point_choice),
                                    .analysis = &slackness_analysis,
                                    .introduce = slackness_introduce,
                                    .describe = slackness_describe,
                                    .json = slackness_json,
                                    .figure = primal,
                                    .second_figure = dual,
                                    .click = slackness_click};

const Lens duality_lens = {
    "duality",
    N_("Duality"),
    CHOICES(&page_choice),
    .pages = (const Lens *const[]){&dual_page, &bounds_page, &slackness_page, NULL},
    .introduce = introduce,
    .summarize = summarize,
    .no_second_figure = N_("The dual has a picture only if it has at most two variables.")};
