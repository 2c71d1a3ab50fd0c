#include "app/lenses/cp-geometry-lens.h"

#include "app/lenses/cp-canvas.h"
#include "app/lenses/cp-projection-bar.h"
#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "lenses/sensitivity/price-tables.h"
#include "lenses/simplex/layers.h"
#include "text/region-words.h"
#include "text/solid-words.h"
#include "text/solution-words.h"

#include <glib/gi18n.h>

struct _CpGeometryLens {
    CpLens parent_instance;
    Target selected; /* as it was when the panel was last filled */

    bool is_filling; /* the lists of axes */

    GtkWidget *axes;
    GtkDropDown *across;
    GtkDropDown *up;
    GtkDropDown *third;
    GtkCheckButton *in_space;
    CpProjectionBar *projection_bar;
    CpCanvas *shadow;
    GtkLabel *shape;
    GtkLabel *focus_heading;
    GtkLabel *equation;
    GtkLabel *cone_verdict;
    GtkLabel *crossing;
    GtkLabel *proof;
    GtkEditable *search;
    CpTableView *corners;
    CpTableView *variables;
    CpTableView *rows;
};

G_DEFINE_FINAL_TYPE(CpGeometryLens, cp_geometry_lens, CP_TYPE_LENS)

static CpSession *session_of(CpGeometryLens *self)
{
    return cp_lens_get_session(CP_LENS(self));
}

static const char *focus_heading(Typeset *set, const Focus *focus)
{
    if (!focus->corner)
        return typeset_printf(set, focus->dimension == 2 ? _("On the face %s") : _("Along %s"),
                              typeset_constraint_names(set, focus->tight));
    return typeset_printf(set, _("At the corner %s"), typeset_tuple(set, focus->corner));
}

static void show_focus(CpGeometryLens *self, const Study *study, Typeset *set)
{
    const Picture *picture = study->picture;
    set->is_on_a_line = picture && picture_is_line(picture);
    self->selected = cp_session_get_plot_state(session_of(self)).selected;
    g_autoptr(Focus) focus = picture ? focus_new(study, self->selected, true) : NULL;
    g_autoptr(Vector) ascent = focus ? problem_ascent(picture->plane) : NULL;
    g_autoptr(ConeTest) test = focus && !vector_is_zero(ascent)
                                   ? cone_test_new(picture->plane, focus->tight, ascent)
                                   : NULL;
    g_autoptr(Vector) chosen = picture ? plot_corner_point(picture, self->selected) : NULL;

    label_show_text(self->focus_heading, focus ? focus_heading(set, focus) : NULL);
    label_show_text(self->equation, test ? words_cone_equation(set, picture->plane, test) : NULL);
    label_show_text(self->cone_verdict,
                    test ? words_cone_verdict(set, picture->plane, test, focus->dimension) : NULL);
    label_show_text(self->crossing,
                    chosen ? words_crossing(set, study, TARGET_CROSSING(self->selected)) : NULL);
    cp_table_view_choose_row(self->corners, focus && focus->corner
                                                ? region_find_corner(picture->region, focus->corner)
                                                : NONE);
}

static const char *shape_words(Typeset *set, const Picture *picture)
{
    if (!picture)
        return words_no_picture();
    return typeset_join(set,
                        typeset_join(set, words_region(set, picture->region), " ",
                                     picture->solid ? words_solid(set, picture->solid) : NULL),
                        " ", words_directions(set, picture->region));
}

static void fill_choice(GtkDropDown *choice, Typeset *set, int selected)
{
    drop_down_list_variables(choice, set);
    gtk_drop_down_set_selected(choice, (guint)MAX(selected, 0));
    gtk_widget_set_visible(GTK_WIDGET(choice), selected != NONE);
}

static bool has_equation(const Problem *problem)
{
    for (int i = 0; i < problem_n_constraints(problem); i++)
        if (problem_constraint(problem, i)->relation == RELATION_EQUAL)
            return true;
    return false;
}

static void show_axes(CpGeometryLens *self, Typeset *set, const Picture *picture)
{
    const bool has_choice =
        picture && problem_n_variables(set->problem) > 2 && has_equation(set->problem);
    GtkDropDown *choices[] = {self->across, self->up, self->third};
    gtk_widget_set_visible(self->axes, has_choice);
    if (!has_choice || cp_document_is_in_gesture(cp_session_get_document(session_of(self))))
        return;
    self->is_filling = true;
    for (int k = 0; k < 3; k++)
        fill_choice(choices[k], set,
                    picture->projection->is_identity ? NONE : picture->projection->axes.of[k]);
    gtk_widget_set_visible(GTK_WIDGET(self->in_space), problem_n_variables(set->problem) == 3);
    gtk_check_button_set_active(self->in_space, picture->projection->is_identity);
    self->is_filling = false;
}

static void choose_axes(void *data)
{
    g_autoptr(CpGeometryLens) self = data;
    GtkDropDown *choices[] = {self->across, self->up, self->third};
    const bool wants_space = gtk_widget_get_visible(GTK_WIDGET(self->in_space)) &&
                             gtk_check_button_get_active(self->in_space);
    Axes axes = ANY_AXES;
    for (int k = 0; k < 3; k++)
        axes.of[k] = wants_space ? k
                     : gtk_widget_get_visible(GTK_WIDGET(choices[k]))
                         ? (int)gtk_drop_down_get_selected(choices[k])
                         : NONE;
    cp_document_set_axes(cp_session_get_document(session_of(self)), axes);
    const Study *study = cp_session_get_study(session_of(self));
    if (study && study->picture && axes.of[0] != NONE &&
        !axes_equal(axes, study->picture->projection->axes))
        cp_session_tell(session_of(self),
                        _("The equations do not leave those free to choose, so others are drawn."));
}

/* Later, since the new study refills the list that is still telling of its choice. */
static void on_axis_chosen(CpGeometryLens *self)
{
    if (!self->is_filling && session_of(self))
        g_idle_add_once(choose_axes, g_object_ref(self));
}

static void show_matches(CpGeometryLens *self, CpTableView *view, Table *table)
{
    if (table && gtk_widget_get_visible(GTK_WIDGET(self->search)))
        table_filter(table, gtk_editable_get_text(self->search));
    cp_table_view_set_table(view, table);
}

static void show_values(CpGeometryLens *self)
{
    const int most_without_search = 40;
    const Study *study = session_of(self) ? cp_session_get_study(session_of(self)) : NULL;
    if (!study)
        return;
    g_autoptr(Typeset) set = cp_session_new_typeset(session_of(self));
    const bool lists_values = !study->picture && study->solution->status == STATUS_OPTIMAL;
    const bool is_long =
        problem_n_variables(study->problem) + problem_n_constraints(study->problem) >
        most_without_search;
    const PriceReport report = {
        study->solution,
        .detail = is_long && study->problem->sense != SENSE_NONE ? DETAIL_PRICES : DETAIL_VALUES};
    gtk_widget_set_visible(GTK_WIDGET(self->search), lists_values && is_long);
    show_matches(self, self->variables, lists_values ? table_of_variables(set, report) : NULL);
    show_matches(self, self->rows, lists_values ? table_of_rows(set, report) : NULL);
}

static void cp_geometry_lens_update(CpLens *lens, const Study *study)
{
    CpGeometryLens *self = CP_GEOMETRY_LENS(lens);
    if (cp_session_is_hurried(session_of(self)))
        return;
    const Solution *solution = study->solution;
    g_autoptr(Typeset) set = cp_session_new_typeset(session_of(self));
    const bool has_corners = study->picture && region_n_corners(study->picture->region) > 0;

    set->is_on_a_line = study->picture && picture_is_line(study->picture);
    label_show_text(self->shape, shape_words(set, study->picture));
    show_axes(self, set, study->picture);
    gtk_widget_set_visible(GTK_WIDGET(self->shadow), study->projected != NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self->shadow));
    label_show_text(self->proof, words_proof(set, study->problem, solution->certificate));
    cp_table_view_set_table(self->corners, has_corners
                                               ? table_of_corners(set, study->picture->region,
                                                                  study->picture->projection)
                                               : NULL);
    show_values(self);
    show_focus(self, study, set);
    gtk_widget_set_visible(cp_lens_get_control(lens), study->picture != NULL);
}

static void on_pointed(CpGeometryLens *self)
{
    const Study *study = cp_session_get_study(session_of(self));
    if (!study || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        target_equal(self->selected, cp_session_get_plot_state(session_of(self)).selected))
        return;
    g_autoptr(Typeset) set = cp_session_new_typeset(session_of(self));
    show_focus(self, study, set);
}

static Target corner_target(CpGeometryLens *self, int corner)
{
    const Picture *picture = cp_session_get_study(session_of(self))->picture;
    return picture && corner != NONE && corner < region_n_corners(picture->region)
               ? picture_corner_target(picture, corner)
               : (Target){TARGET_NONE};
}

static void on_corner_hovered(CpGeometryLens *self, int corner)
{
    cp_session_hover(session_of(self), corner_target(self, corner));
}

static void on_corner_activated(CpGeometryLens *self, int corner)
{
    cp_session_select(session_of(self), corner_target(self, corner));
}

static void cp_geometry_lens_adjust(CpLens *lens G_GNUC_UNUSED, PlotState *state)
{
    state->shows_letters = true;
}

static void cp_geometry_lens_draw(CpLens *lens, Plot *plot)
{
    layer_geometry(plot, cp_session_get_iso_level(cp_lens_get_session(lens)));
}

static bool cp_geometry_lens_step(CpLens *lens, int direction)
{
    return cp_session_step_iso_level(cp_lens_get_session(lens), direction);
}

static Scene *draw_shadow(void *self, Point size, Fonts *fonts)
{
    CpSession *session = session_of(self);
    const Study *study = cp_session_get_study(session);
    const ProjectionView view = {study,
                                 NULL,
                                 0,
                                 size,
                                 *cp_session_get_theme(session),
                                 cp_session_get_plot_state(session).numbers};
    return study && study->projected ? projection_draw(&view, fonts) : NULL;
}

static void cp_geometry_lens_attach(CpLens *lens, CpSession *session)
{
    CpGeometryLens *self = CP_GEOMETRY_LENS(lens);
    cp_projection_bar_attach(self->projection_bar, session);
    cp_canvas_attach(self->shadow, draw_shadow, NULL, self);
    cp_table_view_attach(self->corners, session);
    cp_table_view_attach(self->variables, session);
    cp_table_view_attach(self->rows, session);
    CONNECT(session, "pointed", on_pointed, self);
}

static void cp_geometry_lens_class_init(CpGeometryLensClass *class)
{
    CP_LENS_CLASS(class)->attach = cp_geometry_lens_attach;
    CP_LENS_CLASS(class)->update = cp_geometry_lens_update;
    CP_LENS_CLASS(class)->adjust = cp_geometry_lens_adjust;
    CP_LENS_CLASS(class)->draw = cp_geometry_lens_draw;
    CP_LENS_CLASS(class)->step = cp_geometry_lens_step;
    g_type_ensure(CP_TYPE_CANVAS);
    g_type_ensure(CP_TYPE_PROJECTION_BAR);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-geometry-lens.ui");
    BIND_CHILD(class, CpGeometryLens, axes);
    BIND_CHILD(class, CpGeometryLens, across);
    BIND_CHILD(class, CpGeometryLens, up);
    BIND_CHILD(class, CpGeometryLens, third);
    BIND_CHILD(class, CpGeometryLens, in_space);
    BIND_CHILD(class, CpGeometryLens, projection_bar);
    BIND_CHILD(class, CpGeometryLens, shadow);
    BIND_CHILD(class, CpGeometryLens, shape);
    BIND_CHILD(class, CpGeometryLens, focus_heading);
    BIND_CHILD(class, CpGeometryLens, equation);
    BIND_CHILD(class, CpGeometryLens, cone_verdict);
    BIND_CHILD(class, CpGeometryLens, crossing);
    BIND_CHILD(class, CpGeometryLens, proof);
    BIND_CHILD(class, CpGeometryLens, search);
    BIND_CHILD(class, CpGeometryLens, corners);
    BIND_CHILD(class, CpGeometryLens, variables);
    BIND_CHILD(class, CpGeometryLens, rows);
    BIND_CALLBACK(class, on_axis_chosen);
    BIND_CALLBACK(class, show_values);
    BIND_CALLBACK(class, on_corner_hovered);
    BIND_CALLBACK(class, on_corner_activated);
}

static void cp_geometry_lens_init(CpGeometryLens *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
