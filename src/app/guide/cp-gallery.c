#include "app/guide/cp-gallery.h"

#include "app/guide/cp-card.h"
#include "app/guide/examples.h"
#include "app/widgets/widgets.h"

struct _CpGallery {
    AdwWindow parent_instance;
    GtkBox *chapters;
};

G_DEFINE_FINAL_TYPE(CpGallery, cp_gallery, ADW_TYPE_WINDOW)

static void on_chosen(CpGallery *self, GtkWidget *card)
{
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self)));
    g_autofree char *name = g_strdup(gtk_widget_get_name(card));
    gtk_window_destroy(GTK_WINDOW(self));
    gtk_widget_activate_action(parent, "win.example", "s", name);
}

static GtkFlowBox *add_chapter(CpGallery *self, const char *title)
{
    GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0F, NULL);
    GtkWidget *cards = g_object_new(GTK_TYPE_FLOW_BOX, "homogeneous", TRUE, "selection-mode",
                                    GTK_SELECTION_NONE, "halign", GTK_ALIGN_START, NULL);
    gtk_widget_add_css_class(heading, "title-3");
    widget_set_spoken_name(GTK_WIDGET(cards), title);
    CONNECT(cards, "child-activated", on_chosen, self);
    gtk_box_append(self->chapters, heading);
    gtk_box_append(self->chapters, cards);
    return GTK_FLOW_BOX(cards);
}

GtkWindow *cp_gallery_new(GtkWindow *parent, const Theme *theme)
{
    CpGallery *self = g_object_new(CP_TYPE_GALLERY, NULL);
    window_fit_over(GTK_WINDOW(self), parent, (Point){1240, 900});
    g_auto(GStrv) names = examples_list();
    GtkFlowBox *cards = NULL;
    for (char **name = names; *name; name++) {
        if (!cards || name[0][0] != name[-1][0])
            cards = add_chapter(self, examples_chapter(*name));
        gtk_flow_box_append(
            cards, cp_card_new(*name, theme, gtk_widget_get_scale_factor(GTK_WIDGET(parent))));
        if (name == names)
            gtk_window_set_focus(GTK_WINDOW(self), gtk_widget_get_first_child(GTK_WIDGET(cards)));
    }
    return GTK_WINDOW(self);
}

static void cp_gallery_class_init(CpGalleryClass *class)
{
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
    USE_TEMPLATE(class, "cp-gallery");
    BIND_CHILD(class, CpGallery, chapters);
}

static void cp_gallery_init(CpGallery *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
