#include "draw/image.h"
#include "draw/paint.h"
#include "export/flow.h"

#include <cairo-pdf.h>

static const Point A4 = {595, 842};
static const Point SLIDE = {960, 540};

typedef struct {
    Flow flow; /* first, so that a flow's pages can be found from it */
    Point size;
    int n_pages;
    GByteArray *bytes;
} Pages;

static void end_page(Flow *flow)
{
    Pages *pages = (Pages *)flow;
    const Font font = {9, false};
    g_autofree char *number = g_strdup_printf("%d", ++pages->n_pages);
    paint_use_colour(flow->cr, flow->theme.faint);
    cairo_move_to(flow->cr, (pages->size.x - fonts_measure(flow->fonts, number, font).x) / 2,
                  pages->size.y - 28);
    pango_cairo_show_layout(flow->cr, fonts_layout(flow->fonts, number, font));
    cairo_new_path(flow->cr);
    cairo_show_page(flow->cr);
}

static Pages pages_start(const Page *page, const Theme *theme, Fonts *fonts, Point size,
                         double margin)
{
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(image_append_bytes, bytes, size.x, size.y);
    if (page->blocks->len > 0 && page_block(page, 0)->kind == BLOCK_TITLE)
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE,
                                       page_block(page, 0)->text);
    const Flow flow = {
        page, *theme, fonts, cairo_create(surface), box_grow((Box){{0, 0}, size}, -margin),
        10,   margin};
    cairo_surface_destroy(surface);
    return (Pages){flow, size, 0, bytes};
}

static GBytes *pages_finish(Pages *pages)
{
    cairo_surface_finish(cairo_get_target(pages->flow.cr));
    cairo_destroy(pages->flow.cr);
    return g_byte_array_free_to_bytes(pages->bytes);
}

/* A heading stays with what follows it, or with the start of that if it is long. */
static double height_to_keep(const Flow *flow, guint first)
{
    double height = 0;
    for (guint k = first; k < flow->page->blocks->len; k++) {
        const Block *block = page_block(flow->page, k);
        const double own = flow_measure(flow, block);
        height += own > flow->box.max.y - flow->box.min.y - height ? 7 * flow->em : own;
        if (block->kind > BLOCK_HEADING)
            break;
    }
    return height;
}

GBytes *page_as_pdf(const Page *page, const Theme *theme, Fonts *fonts)
{
    Pages pages = pages_start(page, theme, fonts, A4, 58);
    pages.flow.turn_page = end_page;
    for (guint k = 0; k < page->blocks->len; k++) {
        if (page_block(page, k)->kind <= BLOCK_HEADING)
            flow_make_room(&pages.flow, height_to_keep(&pages.flow, k));
        flow_block(&pages.flow, page_block(page, k));
    }
    end_page(&pages.flow);
    return pages_finish(&pages);
}

static void flow_blocks(Flow *flow, guint first, guint end)
{
    flow->y = flow->box.min.y;
    for (guint k = first; k < end; k++)
        flow_block(flow, page_block(flow->page, k));
}

/* In the largest type at which they fit between those two sides. */
static void fit_blocks(const Flow *slide, double left, double right, guint first, guint end)
{
    const double least_em = 3;
    Flow flow = {slide->page,
                 slide->theme,
                 slide->fonts,
                 NULL,
                 {{left, slide->y}, {right, slide->box.max.y}},
                 18};
    for (flow_blocks(&flow, first, end); flow.y > flow.box.max.y && flow.em > least_em;
         flow_blocks(&flow, first, end))
        flow.em -= 1;
    flow.cr = slide->cr;
    flow_blocks(&flow, first, end);
}

static void paint_slide(Flow flow, guint heading, guint end)
{
    const int most_rows_above_text = 10;
    const double middle = 0.48 * SLIDE.x;
    flow.em = 21;
    flow_block(&flow, page_block(flow.page, heading));
    const Block *first =
        heading + 1 < end ? page_block(flow.page, heading + 1) : &flow.page->unused;
    const bool is_tall =
        first->table && first->table->n_rows > MAX(most_rows_above_text, first->table->n_columns);
    const bool is_beside = is_tall || first->kind == BLOCK_FIGURE;
    if (first->kind == BLOCK_FIGURE)
        flow_paint_figure(&flow, first->object,
                          (Box){{flow.box.min.x, flow.y}, {middle, flow.box.max.y}});
    else if (is_tall)
        fit_blocks(&flow, flow.box.min.x, middle, heading + 1, heading + 2);
    fit_blocks(&flow, is_beside ? middle + flow.em : flow.box.min.x, flow.box.max.x,
               heading + 1 + is_beside, end);
}

GBytes *page_as_slides(const Page *page, const Theme *theme, Fonts *fonts)
{
    Pages pages = pages_start(page, theme, fonts, SLIDE, 32);
    for (guint k = 1, heading = 1; k < page->blocks->len; k++) {
        if (k + 1 < page->blocks->len && page_block(page, k + 1)->kind != BLOCK_HEADING)
            continue;
        paint_slide(pages.flow, heading, k + 1);
        end_page(&pages.flow);
        heading = k + 1;
    }
    return pages_finish(&pages);
}
