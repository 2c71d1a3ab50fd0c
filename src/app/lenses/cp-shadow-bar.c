#include "app/lenses/cp-shadow-bar.h"

#include "app/widgets.h"

struct _CpShadowBar {
    GtkBox parent_instance;
    CpSession *session;
    Problem *listed; /* whose variables the choices have */
    bool is_filling;

    GtkCheckButton *wanted;
    GtkDropDown *across;
    GtkDropDown *up;
};

G_DEFINE_FINAL_TYPE(CpShadowBar, cp_shadow_bar, GTK_TYPE_BOX)

static void update(CpShadowBar *self)
{
    const Study *study = cp_session_get_study(self->session);
    const bool is_offered = study && study_can_cast_shadow(study);
    GtkDropDown *choices[] = {self->across, self->up};
    gtk_widget_set_visible(GTK_WIDGET(self), is_offered);
    if (!is_offered)
        return;
    self->is_filling = true;
    gtk_check_button_set_active(self->wanted, study->shadow != NULL);
    const bool is_new = study->shadow &&
                        !(self->listed && problem_has_same_variables(self->listed, study->problem));
    g_autoptr(Typeset) set = cp_session_new_typeset(self->session);
    for (int k = 0; k < 2; k++) {
        if (is_new)
            drop_down_list_variables(choices[k], set);
        if (study->shadow)
            gtk_drop_down_set_selected(choices[k], (guint)study->shadow_axes.of[k]);
        gtk_widget_set_visible(GTK_WIDGET(choices[k]), study->shadow != NULL);
    }
    if (is_new) {
        g_clear_pointer(&self->listed, problem_unref);
        self->listed = problem_ref(study->problem);
    }
    self->is_filling = false;
}

static void choose(void *data)
{
    g_autoptr(CpShadowBar) self = data;
    Axes axes = ANY_AXES;
    axes.wants_shadow = gtk_check_button_get_active(self->wanted);
    if (axes.wants_shadow && gtk_widget_get_visible(GTK_WIDGET(self->up))) {
        axes.of[0] = (int)gtk_drop_down_get_selected(self->across);
        axes.of[1] = (int)gtk_drop_down_get_selected(self->up);
    }
    cp_document_set_axes(cp_session_get_document(self->session), axes);
}

/* Later, since the new study sets the control that is still telling of its choice. */
static void on_chosen(CpShadowBar *self)
{
    if (!self->is_filling && self->session)
        g_idle_add_once(choose, g_object_ref(self));
}

void cp_shadow_bar_attach(CpShadowBar *self, CpSession *session)
{
    self->session = g_object_ref(session);
    CONNECT(session, "changed", update, self);
}

static void cp_shadow_bar_finalize(GObject *object)
{
    g_clear_pointer(&CP_SHADOW_BAR(object)->listed, problem_unref);
    g_clear_object(&CP_SHADOW_BAR(object)->session);
    G_OBJECT_CLASS(cp_shadow_bar_parent_class)->finalize(object);
}

static void cp_shadow_bar_class_init(CpShadowBarClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_shadow_bar_finalize;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-shadow-bar.ui");
    BIND_CHILD(class, CpShadowBar, wanted);
    BIND_CHILD(class, CpShadowBar, across);
    BIND_CHILD(class, CpShadowBar, up);
    BIND_CALLBACK(class, on_chosen);
}

static void cp_shadow_bar_init(CpShadowBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
