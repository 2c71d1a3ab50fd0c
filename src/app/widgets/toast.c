/* A new message takes over the toast on screen, and none is dismissed outright: libadwaita 1.2
 * crashes if a toast goes in the frame in which it came. */
#include "app/widgets/toast.h"

#include "app/widgets/widgets.h"

static const char CURRENT[] = "current-toast";

static void on_dismissed(GObject *overlay, AdwToast *toast)
{
    if (toast == g_object_get_data(overlay, CURRENT))
        g_object_set_data(overlay, CURRENT, NULL);
}

void toast_show(AdwToastOverlay *overlay, const char *message, guint seconds,
                const char *cancel_action)
{
    AdwToast *toast = g_object_get_data(G_OBJECT(overlay), CURRENT);
    if (!toast) {
        toast = adw_toast_new("");
        g_object_set_data_full(G_OBJECT(overlay), CURRENT, toast, g_object_unref);
        CONNECT(toast, "dismissed", on_dismissed, overlay);
    }
    g_autofree char *markup = g_markup_escape_text(message, -1);
    adw_toast_set_title(toast, markup);
    adw_toast_set_timeout(toast, seconds);
    adw_toast_set_button_label(toast, cancel_action ? _("Cancel") : NULL);
    adw_toast_set_action_name(toast, cancel_action);
    adw_toast_overlay_add_toast(overlay, g_object_ref(toast));
}

void toast_end(AdwToastOverlay *overlay)
{
    AdwToast *toast = g_object_get_data(G_OBJECT(overlay), CURRENT);
    if (!toast)
        return;
    adw_toast_set_timeout(toast, 1);
    adw_toast_overlay_add_toast(overlay, g_object_ref(toast));
}
