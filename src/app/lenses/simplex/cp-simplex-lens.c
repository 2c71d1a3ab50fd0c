#include "app/lenses/simplex/cp-simplex-lens.h"

#include "app/lenses/cp-canvas.h"
#include "app/lenses/cp-projection-bar.h"
#include "app/lenses/cp-transport.h"
#include "app/lenses/simplex/cp-bases-page.h"
#include "app/lenses/simplex/cp-exercise-button.h"
#include "app/lenses/simplex/cp-form-page.h"
#include "app/lenses/simplex/cp-practice-bar.h"
#include "app/widgets.h"
#include "figures/plot/framing.h"
#include "lenses/simplex/layers.h"
#include "lenses/simplex/step-words.h"

struct _CpSimplexLens {
    CpLens parent_instance;
    CpWalker *walker;

    GtkWidget *algebra;
    GtkDropDown *method;
    GtkDropDown *rule;
    GtkToggleButton *steps_tab;
    GtkToggleButton *practice_tab;
    GtkToggleButton *form_tab;
    GtkToggleButton *bases_tab;
    GtkWidget *busy;
    GtkWidget *exercise;
    CpStepView *step_view;
    CpFormPage *form_page;
    CpBasesPage *bases_page;
    CpProjectionBar *projection_bar;
    CpCanvas *chart;
    CpTransport *transport;
    CpPracticeBar *practice_bar;
};

G_DEFINE_FINAL_TYPE(CpSimplexLens, cp_simplex_lens, CP_TYPE_LENS)

static bool is_practising(CpSimplexLens *self)
{
    return gtk_toggle_button_get_active(self->practice_tab);
}

static bool shows_steps(CpSimplexLens *self)
{
    return is_practising(self) || gtk_toggle_button_get_active(self->steps_tab);
}

/* The answer is hidden from the moment practice starts until the student has called the ending. */
static void hide_answer(CpSimplexLens *self)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    cp_session_hide_answer(cp_walker_get_session(self->walker),
                           cp_lens_is_active(CP_LENS(self)) && is_practising(self) &&
                               (!simplex || walk_ending(simplex->route.walk)->move == MOVE_OPEN));
}

static void follow_walker(CpSimplexLens *self)
{
    if (cp_transport_get_position(self->transport) != cp_walker_get_position(self->walker))
        cp_transport_jump(self->transport, (int)cp_walker_get_position(self->walker));
    cp_session_redraw(cp_walker_get_session(self->walker));
    gtk_widget_queue_draw(GTK_WIDGET(self->chart));
}

static void on_walker_changed(CpSimplexLens *self)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    gtk_widget_set_visible(self->busy, cp_walker_is_busy(self->walker));
    const bool has_chart = simplex && !simplex->study->picture &&
                           (simplex->route.points || simplex->study->projected) &&
                           shows_steps(self) &&
                           !cp_session_hides(cp_walker_get_session(self->walker), LAYER_OPTIMUM);
    const int least_algebra = 440;
    gtk_widget_set_visible(GTK_WIDGET(self->chart), has_chart);
    gtk_widget_set_size_request(self->algebra, has_chart ? least_algebra : -1, -1);
    cp_transport_set_length(self->transport, cp_walker_count_frames(self->walker));
    follow_walker(self);
    hide_answer(self);
}

static void on_transport_moved(CpSimplexLens *self)
{
    cp_walker_set_position(self->walker, cp_transport_get_position(self->transport));
}

static void on_method_chosen(CpSimplexLens *self)
{
    if (!self->walker)
        return;
    RunRequest *request = cp_walker_get_request(self->walker);
    GArray *start = g_steal_pointer(&request->start);
    request->walk.method = (Method)gtk_drop_down_get_selected(self->method);
    request->walk.rule = (Rule)gtk_drop_down_get_selected(self->rule);
    cp_walker_start_from(self->walker, start);
}

static void on_tab_toggled(CpSimplexLens *self, GtkToggleButton *tab)
{
    if (!self->walker || !gtk_toggle_button_get_active(tab))
        return;
    RunRequest *request = cp_walker_get_request(self->walker);
    if (is_practising(self) != (request->choices != NULL))
        request->walk.visits_tie = false;
    g_clear_pointer(&request->choices, g_array_unref);
    request->choices = is_practising(self) ? g_array_new(FALSE, FALSE, sizeof(Step)) : NULL;
    request->lists_bases = tab == self->bases_tab;
    gtk_widget_set_visible(GTK_WIDGET(self->step_view), shows_steps(self));
    gtk_widget_set_visible(GTK_WIDGET(self->form_page), tab == self->form_tab);
    gtk_widget_set_visible(GTK_WIDGET(self->bases_page), tab == self->bases_tab);
    gtk_widget_set_visible(GTK_WIDGET(self->transport), !is_practising(self));
    gtk_widget_set_visible(GTK_WIDGET(self->practice_bar), is_practising(self));
    gtk_widget_set_visible(self->exercise, is_practising(self));
    cp_walker_refresh(self->walker);
}

static void show_steps(CpSimplexLens *self)
{
    gtk_toggle_button_set_active(self->steps_tab, TRUE);
}

static void on_cancel(CpSimplexLens *self)
{
    cp_walker_cancel(self->walker);
}

RunRequest cp_simplex_lens_copy_request(CpSimplexLens *self)
{
    const RunRequest *request = cp_walker_get_request(self->walker);
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    const bool has_start =
        request->start && simplex &&
        simplex->study == cp_session_get_study(cp_walker_get_session(self->walker));
    return (RunRequest){.walk = request->walk,
                        .start = has_start ? g_array_copy(request->start) : NULL};
}

static void cp_simplex_lens_update(CpLens *lens, const Study *study G_GNUC_UNUSED)
{
    cp_walker_refresh(CP_SIMPLEX_LENS(lens)->walker);
}

/* While a new walk is on its way, the old one is drawn on its own problem. */
static const Study *cp_simplex_lens_get_preview(CpLens *lens)
{
    const SimplexRun *simplex = cp_walker_get_run(CP_SIMPLEX_LENS(lens)->walker);
    return simplex && simplex->study->picture ? simplex->study : NULL;
}

static void cp_simplex_lens_adjust(CpLens *lens, PlotState *state)
{
    CpSimplexLens *self = CP_SIMPLEX_LENS(lens);
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    state->wanted = box_of_points(simplex ? simplex->route.path : NULL);
    state->shows_basic_solutions = state->shows_basic_solutions || is_practising(self) ||
                                   gtk_toggle_button_get_active(self->bases_tab);
}

static void cp_simplex_lens_draw(CpLens *lens, Plot *plot)
{
    CpWalker *walker = CP_SIMPLEX_LENS(lens)->walker;
    const SimplexRun *simplex = cp_walker_get_run(walker);
    if (!simplex || simplex->study != plot->study || !shows_steps(CP_SIMPLEX_LENS(lens)))
        return;
    const Shown *shown = cp_walker_get_shown(walker);
    const double place = cp_walker_get_place(walker);
    layer_walk(plot, &simplex->route, place);
    if (simplex->by_rule[0].walk)
        layer_rules(plot, simplex);
    else if (place == shown->step)
        layer_pivot(plot, shown->tableau, shown->marks);
}

/* A corner is where to start, or in practice, where to go next. */
static bool cp_simplex_lens_pick(CpLens *lens, Target target, const Vector *point)
{
    CpSimplexLens *self = CP_SIMPLEX_LENS(lens);
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    if (!simplex || !simplex->study->picture || !target_is_corner(target) || !point)
        return false;
    if (is_practising(self)) {

        cp_practice_bar_choose_corner(self->practice_bar, point);
    } else {
        cp_walker_start_from(self->walker, equality_form_columns_at(simplex->route.walk->form,
                                                                    TARGET_CROSSING(target)));
        show_steps(self);
    }
    return true;
}

static bool cp_simplex_lens_step(CpLens *lens, int direction)
{
    CpSimplexLens *self = CP_SIMPLEX_LENS(lens);
    if (is_practising(self))
        return false;
    show_steps(self);
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    if (simplex && direction > 0 && walk_ending(simplex->route.walk)->move == MOVE_CYCLED &&
        cp_walker_get_position(self->walker) == cp_walker_count_frames(self->walker) - 1) {
        cp_walker_get_request(self->walker)->walk.escapes_cycles = true;
        cp_walker_refresh(self->walker);
    }
    return cp_transport_step(self->transport, direction);
}

static const char *cp_simplex_lens_get_caption(CpLens *lens, Typeset *set)
{
    CpWalker *walker = CP_SIMPLEX_LENS(lens)->walker;
    const SimplexRun *simplex = cp_walker_get_run(walker);
    const Shown *shown = cp_walker_get_shown(walker);
    if (!simplex || simplex->study->problem != set->problem ||
        !shows_steps(CP_SIMPLEX_LENS(lens)) ||
        (simplex->proof && shown->step == walk_length(simplex->route.walk) - 1))
        return NULL;
    g_autoptr(Vector) point = basis_point(shown->tableau->basis);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, set->problem, point);
    return typeset_join(set, words_step_title(set, simplex->route.walk, shown->step), ": ",
                        typeset_equals(set, typeset_objective_name(set), value));
}

static const char *const page_names[] = {"steps", "practice", "form", "bases", NULL};

static GtkToggleButton *tab_at(CpSimplexLens *self, int page)
{
    return (GtkToggleButton *[]){self->steps_tab, self->practice_tab, self->form_tab,
                                 self->bases_tab}[page];
}

static void cp_simplex_lens_keep(CpLens *lens, Lesson *lesson)
{
    CpSimplexLens *self = CP_SIMPLEX_LENS(lens);
    const WalkOptions *walk = &cp_walker_get_request(self->walker)->walk;
    for (int page = 0; cp_lens_is_active(lens) && page_names[page]; page++)
        if (gtk_toggle_button_get_active(tab_at(self, page)))
            lesson_put_choice(lesson, "page", page_names, page);
    lesson_put_choice(lesson, "method", method_names, (int)walk->method);
    if (cp_lens_is_active(lens) || walk->rule != RULE_DANTZIG)
        lesson_put(lesson, "rule", rule_names[walk->rule]);
}

static void cp_simplex_lens_recall(CpLens *lens, Lesson *lesson)
{
    CpSimplexLens *self = CP_SIMPLEX_LENS(lens);
    const int page = cp_lens_is_active(lens) ? lesson_take_choice(lesson, "page", page_names) : 0;
    gtk_drop_down_set_selected(self->method,
                               (guint)lesson_take_choice(lesson, "method", method_names));
    gtk_drop_down_set_selected(self->rule, (guint)lesson_take_choice(lesson, "rule", rule_names));
    gtk_toggle_button_set_active(tab_at(self, page), TRUE);
    if (cp_lens_is_active(lens))
        cp_walker_start_from(self->walker, NULL);
}

static bool describe_chart(CpSimplexLens *self, Chart *chart)
{
    CpSession *session = cp_walker_get_session(self->walker);
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    *chart =
        (Chart){simplex, widget_size(GTK_WIDGET(self->chart)), cp_walker_get_place(self->walker),
                *cp_session_get_theme(session), cp_session_get_plot_state(session).numbers};
    return simplex && simplex->route.points;
}

static Scene *draw_chart(void *self, Point size G_GNUC_UNUSED, Fonts *fonts)
{
    Chart chart;
    const bool has_points = describe_chart(self, &chart);
    if (chart.simplex && chart.simplex->study->projected)
        return projection_draw(&(ProjectionView){chart.simplex->study, &chart.simplex->route,
                                                 chart.position, chart.size, chart.theme,
                                                 chart.numbers, is_practising(self)},
                               fonts);
    return has_points ? chart_draw(&chart, fonts) : NULL;
}

static void on_chart_touched(void *owner, Point point)
{
    CpSimplexLens *self = owner;
    Chart chart;
    if (describe_chart(self, &chart) && !is_practising(self) && !chart.simplex->study->projected)
        cp_walker_set_position(self->walker,
                               cp_walker_frame_of(self->walker, chart_step_at(&chart, point.x)));
}

static void cp_simplex_lens_attach(CpLens *lens, CpSession *session)
{
    CpSimplexLens *self = CP_SIMPLEX_LENS(lens);
    self->walker = cp_walker_new(session);
    cp_step_view_attach(self->step_view, self->walker);
    cp_form_page_attach(self->form_page, self->walker);
    cp_bases_page_attach(self->bases_page, self->walker);
    cp_projection_bar_attach(self->projection_bar, session);
    cp_canvas_attach(self->chart, draw_chart, on_chart_touched, self);
    cp_practice_bar_attach(self->practice_bar, self->walker);
    cp_practice_bar_set_view(self->practice_bar, self->step_view);
    CONNECT(self->walker, "changed", on_walker_changed, self);
    CONNECT(self->walker, "moved", follow_walker, self);
    g_signal_connect_after(self, "map", G_CALLBACK(hide_answer), NULL);
    g_signal_connect_after(self, "unmap", G_CALLBACK(hide_answer), NULL);
}

static void cp_simplex_lens_finalize(GObject *object)
{
    g_clear_object(&CP_SIMPLEX_LENS(object)->walker);
    G_OBJECT_CLASS(cp_simplex_lens_parent_class)->finalize(object);
}

static void bind_template(CpSimplexLensClass *class)
{
    g_type_ensure(CP_TYPE_BASES_PAGE);
    g_type_ensure(CP_TYPE_CANVAS);
    g_type_ensure(CP_TYPE_EXERCISE_BUTTON);
    g_type_ensure(CP_TYPE_FORM_PAGE);
    g_type_ensure(CP_TYPE_PRACTICE_BAR);
    g_type_ensure(CP_TYPE_PROJECTION_BAR);
    g_type_ensure(CP_TYPE_STEP_VIEW);
    g_type_ensure(CP_TYPE_TRANSPORT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-simplex-lens.ui");
    BIND_CHILD(class, CpSimplexLens, algebra);
    BIND_CHILD(class, CpSimplexLens, method);
    BIND_CHILD(class, CpSimplexLens, rule);
    BIND_CHILD(class, CpSimplexLens, steps_tab);
    BIND_CHILD(class, CpSimplexLens, practice_tab);
    BIND_CHILD(class, CpSimplexLens, form_tab);
    BIND_CHILD(class, CpSimplexLens, bases_tab);
    BIND_CHILD(class, CpSimplexLens, busy);
    BIND_CHILD(class, CpSimplexLens, exercise);
    BIND_CHILD(class, CpSimplexLens, step_view);
    BIND_CHILD(class, CpSimplexLens, form_page);
    BIND_CHILD(class, CpSimplexLens, bases_page);
    BIND_CHILD(class, CpSimplexLens, projection_bar);
    BIND_CHILD(class, CpSimplexLens, chart);
    BIND_CHILD(class, CpSimplexLens, transport);
    BIND_CHILD(class, CpSimplexLens, practice_bar);
    BIND_CALLBACK(class, on_method_chosen);
    BIND_CALLBACK(class, on_tab_toggled);
    BIND_CALLBACK(class, on_transport_moved);
    BIND_CALLBACK(class, on_cancel);
    BIND_CALLBACK(class, show_steps);
}

static void cp_simplex_lens_class_init(CpSimplexLensClass *class)
{
    CpLensClass *lens = CP_LENS_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = cp_simplex_lens_finalize;
    lens->finds_optimum = true;
    lens->attach = cp_simplex_lens_attach;
    lens->update = cp_simplex_lens_update;
    lens->get_preview = cp_simplex_lens_get_preview;
    lens->adjust = cp_simplex_lens_adjust;
    lens->draw = cp_simplex_lens_draw;
    lens->pick = cp_simplex_lens_pick;
    lens->step = cp_simplex_lens_step;
    lens->get_caption = cp_simplex_lens_get_caption;
    lens->keep = cp_simplex_lens_keep;
    lens->recall = cp_simplex_lens_recall;
    bind_template(class);
}

static void cp_simplex_lens_init(CpSimplexLens *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
