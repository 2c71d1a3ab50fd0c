#include "lenses/sensitivity/lens.h"

#include "lens/plot.h"
#include "lenses/sensitivity/json.h"
#include "lenses/sensitivity/layers.h"
#include "lenses/sensitivity/pages.h"
#include "lenses/simplex/choices.h"
#include "text/solution-words.h"

static const char *objection(const Context *context)
{
    return context->study->problem->sense == SENSE_NONE && !chosen_change(context->choices)
               ? _("Prices and ranges need an objective. Start the text with “maximize” or "
                   "“minimize”.")
               : NULL;
}

static void introduce(const Context *context, Page *page)
{
    if (objection(context))
        return;
    page->area = AREA_FOOT;
    answer_add_slider(context, page);
    page->area = AREA_BODY;
    question_describe(context, page);
    page->area = AREA_SECOND;
}

static Box optimum_box(const void *data)
{
    const Picture *picture =
        ((const AtTheta *)((const Context *)data)->answer.value)->shown->picture;
    Box box = box_empty();
    if (picture->point)
        box_include(&box, world_point(picture->point));
    return box;
}

static void draw(Plot *plot, const void *data)
{
    const Context *context = data;
    layer_at_theta(plot, context->answer.value,
                   answer_count_steps(context) > 0 ? context->position : NONE);
}

static Figure *figure(const Context *context)
{
    const AtTheta *at_theta = context->answer.value;
    return context_plot(
        context, at_theta && at_theta_can_be_drawn(at_theta)
                     ? (PlotFigure){.study = at_theta->shown, .layers = draw, .wanted = optimum_box}
                     : (PlotFigure){0});
}

static Figure *curve(const Context *context)
{
    return context->answer.value ? curve_new(context->answer.value) : NULL;
}

static const char *caption(const Context *context, Typeset *set)
{
    const AtTheta *at_theta = context->answer.value;
    if (!at_theta || (rational_is_zero(at_theta->theta) &&
                      at_theta->what_if->change->problem == context->study->problem))
        return NULL;
    g_autoptr(Typeset) changed = typeset_new(at_theta->what_if->change->problem, set->options);
    return typeset_join(set, typeset_equals(set, "θ", at_theta->theta), " · ",
                        words_verdict(changed, at_theta->changed->solution));
}

static char *json(const Context *context)
{
    const AtTheta *at_theta = context->answer.value;
    return json_of_what_if(at_theta->what_if, at_theta);
}

static void summarize(const Context *context, Page *page)
{
    const PriceReport report = price_report(context, true);
    if (!report.one_sided)
        return;
    page_add(page, BLOCK_SECTION, _("Sensitivity report"));
    page_add_prices(page, report);
}

const Lens sensitivity_lens = {
    "sensitivity",
    N_("Sensitivity"),
    CHOICES(&answer_page_choice, CHANGE_CHOICES, &theta_choice, &question_choice, NOTATION_CHOICES),
    .objection = objection,
    .complete = question_complete,
    .analysis = &at_theta_analysis,
    .introduce = introduce,
    .count_steps = answer_count_steps,
    .describe = answer_describe,
    .json = json,
    .figure = figure,
    .second_figure = curve,
    .summarize = summarize,
    .click = question_click,
    .turn_page = answer_turn_page,
    .caption = caption};
