#include "app/guide/cp-help.h"

#include "app/guide/topics.h"
#include "app/widgets/widgets.h"

struct _CpHelp {
    AdwWindow parent_instance;
    GtkBox *topics;
};

G_DEFINE_FINAL_TYPE(CpHelp, cp_help, ADW_TYPE_WINDOW)

static void add_topic(CpHelp *self, const Topic *topic)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(RESOURCE_PATH "/topic.ui");
    g_autofree char *sample = g_strchomp(g_strdup(topic->sample));
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "title")), _(topic->title));
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "words")), _(topic->words));
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "sample")), sample);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(gtk_builder_get_object(builder, "open")),
                                     "(ss)", _(topic->title), topic->sample);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(gtk_builder_get_object(builder, "open")),
                                   "help.open");
    gtk_box_append(self->topics, GTK_WIDGET(gtk_builder_get_object(builder, "topic")));
}

GtkWindow *cp_help_new(GtkWindow *parent)
{
    CpHelp *self = g_object_new(CP_TYPE_HELP, NULL);
    window_fit_over(GTK_WINDOW(self), parent, (Point){640, 800});
    for (const Topic *topic = topics; topic->title; topic++)
        add_topic(self, topic);
    return GTK_WINDOW(self);
}

static void open_sample(GtkWidget *self, const char *action G_GNUC_UNUSED, GVariant *sample)
{
    g_action_group_activate_action(G_ACTION_GROUP(gtk_window_get_transient_for(GTK_WINDOW(self))),
                                   "open-text-beside", sample);
}

static void cp_help_class_init(CpHelpClass *class)
{
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "help.open", "(ss)", open_sample);
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
    USE_TEMPLATE(class, "cp-help");
    BIND_CHILD(class, CpHelp, topics);
}

static void cp_help_init(CpHelp *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
