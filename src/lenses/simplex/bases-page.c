/* Every basis of a small problem, to point at or to start from; and a place to name one. */
#include "figures/plot/focus.h"
#include "lenses/simplex/pages.h"
#include "lenses/simplex/start-words.h"

static void *find_bases(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    return list_bases(inputs->study->solution, inputs->progress);
}

static const Analysis bases_analysis = {find_bases, (GDestroyNotify)g_ptr_array_unref};

static const ListedBasis *listed_at(const Context *context, int place)
{
    const GPtrArray *bases = analysis_ask(&bases_analysis, context).value;
    return bases && place != NONE && place < (int)bases->len ? bases->pdata[place] : NULL;
}

/* Where the basic solution is in the picture, or NULL. */
static Vector *place_of(const Picture *picture, const ListedBasis *listed)
{
    g_autoptr(Vector) point =
        picture && listed && listed->start->basis ? basis_point(listed->start->basis) : NULL;
    return point ? projection_of_vector(picture->projection, point) : NULL;
}

static void hover(Event *event)
{
    const Picture *picture = event->context->study->picture;
    g_autoptr(Vector) point = place_of(picture, listed_at(event->context, event->row));
    event->reply = (Reply){REPLY_HOVER, .target = point ? picture_crossing_target(picture, point)
                                                        : (Target){TARGET_NONE}};
}

/* Unless the walk cannot start there, which this page then explains. */
static void show_steps(Event *event)
{
    Context after = *event->context;
    after.choices = event->choices;
    if (!analysis_ask(&walk_analysis, &after).error)
        choices_set_word(event->choices, &simplex_page_choice, PAGE_STEPS);
}

static void start_from_row(Event *event)
{
    const ListedBasis *listed = listed_at(event->context, event->row);
    if (!listed)
        return;
    choose_start(event, listed->columns);
    show_steps(event);
}

void bases_introduce(const Context *context, Page *page)
{
    Control *names = page_add_choice(page, context, &basis_choice);
    names->tooltip = _("Name a basis: x, s2, …");
    names->act = show_steps;
    page_add_control(page, CONTROL_BUTTON, "start_here", _("Start Here"), show_steps)->joins = true;
    page->area = AREA_BODY;
}

/* The list marks the bases of the corner that is pointed at. */
void bases_describe(const Context *context, Page *page)
{
    const Answer answer = analysis_ask(&bases_analysis, context);
    const GPtrArray *bases = answer.value;
    const Picture *picture = context->study->picture;
    page_add_paragraph(page, "summary", STYLE_FAINT,
                       answer.awaited ? _("Working…") : words_bases(page->set, bases));
    if (!bases)
        return;
    Table *table = table_of_bases(page->set, context->study->solution->walk->form, bases);
    g_autoptr(Vector) corner = picture ? plot_corner_point(picture, context->state.hovered) : NULL;
    for (int k = 0; corner && k < (int)bases->len; k++) {
        g_autoptr(Vector) place = place_of(picture, bases->pdata[k]);
        table_choose_row(table, place && vector_compare(place, corner) == 0 ? k : NONE);
    }
    page->area = AREA_HEAD;
    block_listen(page_add_table(page, "bases", _("Bases"), table), start_from_row)->hover = hover;
}
