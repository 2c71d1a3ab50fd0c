/* The plot's context menu, and what it does to a constraint. */
#include "app/plot/cp-plot-private.h"

#include "app/widgets/widgets.h"
#include "language/edit.h"

/* Every entry needs the constraint under the menu to be there, in a text that has been solved. */
static const Problem *problem_to_edit(CpPlot *self, const char **text)
{
    if (!cp_document_can_edit(self->document))
        return NULL;
    const Problem *problem = cp_document_get_study(self->document)->problem;
    *text = cp_document_get_studied_text(self->document);
    return self->menu_target.index < problem_n_constraints(problem) ? problem : NULL;
}

static void change_relation(GtkWidget *widget, const char *action,
                            GVariant *parameter G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    const char *text = NULL;
    const Problem *problem = problem_to_edit(self, &text);
    if (!problem)
        return;
    g_autoptr(Constraint) changed =
        constraint_copy(problem_constraint(problem, self->menu_target.index));
    if (g_str_equal(action, "line.flip"))
        changed->relation = -changed->relation;
    else
        changed->relation = changed->relation == RELATION_EQUAL ? RELATION_AT_MOST : RELATION_EQUAL;
    cp_document_apply_edit(self->document,
                           lpp_edit_constraint(text, problem, self->menu_target.index, changed));
}

static void take_away(GtkWidget *widget, const char *action, GVariant *parameter G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    const int index = self->menu_target.index;
    const char *text = NULL;
    const Problem *problem = problem_to_edit(self, &text);
    if (problem)
        cp_document_apply_edit(self->document,
                               g_str_equal(action, "line.delete")
                                   ? lpp_edit_delete(text, problem, index)
                                   : lpp_edit_switch_off(text, problem, index, index));
}

static void offer_actions(CpPlot *self, const Constraint *line)
{
    const bool is_equation = line->relation == RELATION_EQUAL;
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "line.flip", !is_equation);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "line.make-equation",
                                  !is_equation && line->kind != CONSTRAINT_SIGN);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "line.make-inequality", is_equation);
}

void cp_plot_show_menu(CpPlot *self, Target target, Point at)
{
    if (!self->scene || self->hand != HAND_IDLE)
        return;
    const Problem *problem = cp_document_get_study(self->document)->problem;

    const bool is_line = (target.kind == TARGET_LINE || target.kind == TARGET_HANDLE) &&
                         target.index < problem_n_constraints(problem);
    self->menu_target = target;
    if (is_line)
        offer_actions(self, problem_constraint(problem, target.index));
    gtk_popover_menu_set_menu_model(self->menu, is_line ? self->line_menu
                                                : viewport_turns(&self->viewport)
                                                    ? self->turning_menu
                                                    : self->background_menu);
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu),
                                &(GdkRectangle){(int)at.x, (int)at.y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void on_menu_requested(CpPlot *self, int n_presses G_GNUC_UNUSED, double x, double y)
{
    if (self->scene)
        cp_plot_show_menu(self, scene_target_at(self->scene, (Point){x, y}), (Point){x, y});
}

static gboolean delete_selected(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                                void *data G_GNUC_UNUSED)
{
    CpPlot *self = CP_PLOT(widget);
    self->menu_target = cp_highlight_get_selected(self->highlight);
    return self->menu_target.kind == TARGET_LINE &&
           gtk_widget_activate_action(widget, "line.delete", NULL);
}

void cp_plot_class_init_menu(CpPlotClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    gtk_widget_class_install_action(widget, "line.flip", NULL, change_relation);
    gtk_widget_class_install_action(widget, "line.make-equation", NULL, change_relation);
    gtk_widget_class_install_action(widget, "line.make-inequality", NULL, change_relation);
    gtk_widget_class_install_action(widget, "line.switch-off", NULL, take_away);
    gtk_widget_class_install_action(widget, "line.delete", NULL, take_away);
    gtk_widget_class_add_binding(widget, GDK_KEY_Delete, 0, delete_selected, NULL);
    BIND_CALLBACK(class, on_menu_requested);
}
