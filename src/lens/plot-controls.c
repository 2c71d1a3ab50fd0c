#include "lens/plot-controls.h"

const Choice basic_solutions_choice = {"basic-solutions",
                                       CHOICE_FLAG,
                                       N_("Infeasible basic solutions"),
                                       N_("Add the infeasible basic solutions"),
                                       .setting = "basic-solutions",
                                       .is_minor = true};

static void choose_axis(Event *event)
{
    const Study *study = event->context->study;
    Axes axes = study->picture ? study->picture->projection->axes : study->projected_axes;
    axes.of[event->index] = event->row;
    event->reply = (Reply){REPLY_DRAW_ON, .axes = axes};
}

static void add_menus(Page *page, Axes axes)
{
    static const char *const names[] = {"across", "up", "third"};
    const char *const titles[] = {_("First Axis"), _("Second Axis"), _("Third Axis")};
    for (int k = 0; k < 3 && axes.of[k] != NONE; k++) {
        Control *menu = page_add_control(page, CONTROL_MENU, names[k], titles[k], choose_axis);
        menu->joins = true;
        menu->index = k;
        menu->selected = axes.of[k];
        for (int j = 0; j < problem_n_variables(page->problem); j++)
            g_ptr_array_add(menu->items, (char *)typeset_variable(page->set, j));
    }
}

static void choose_space(Event *event)
{
    event->reply = (Reply){REPLY_DRAW_ON, .axes = event->row ? (Axes){{0, 1, 2}} : ANY_AXES};
}

static bool has_equation(const Problem *problem)
{
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->relation == RELATION_EQUAL)
            return true;
    return false;
}

void page_add_axes(Page *page, const Study *study)
{
    if (!study->picture || problem_n_variables(study->problem) <= 2 ||
        !has_equation(study->problem))
        return;
    const Projection *projection = study->picture->projection;
    page_add_control(page, CONTROL_LABEL, "axes", _("Drawn in"), NULL);
    if (!projection->is_identity)
        add_menus(page, projection->axes);
    if (problem_n_variables(study->problem) > 3)
        return;
    Control *space = page_add_control(page, CONTROL_CHECK, "in_space", _("space"), choose_space);
    space->joins = true;
    space->tooltip = _("Draw all three variables, with the region flat");
    space->selected = projection->is_identity;
}

static void choose_projection(Event *event)
{
    event->reply = (Reply){REPLY_DRAW_ON, .axes = ANY_AXES};
    event->reply.axes.wants_projection = event->row;
}

void page_add_projection(Page *page, const Study *study)
{
    if (!study_can_be_projected(study))
        return;
    page_add_control(page, CONTROL_CHECK, "wanted", _("Project onto two variables"),
                     choose_projection)
        ->selected = study->projected != NULL;
    if (study->projected)
        add_menus(page, study->projected_axes);
}
