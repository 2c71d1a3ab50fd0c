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
    paint_use_colour(flow->cr, flow->article->theme.faint);
    cairo_move_to(flow->cr, (pages->size.x - fonts_measure(flow->fonts, number, font).x) / 2,
                  pages->size.y - 28);
    pango_cairo_show_layout(flow->cr, fonts_layout(flow->fonts, number, font));
    cairo_new_path(flow->cr);
    cairo_show_page(flow->cr);
}

static Pages pages_start(const Article *article, Fonts *fonts, Point size, double margin)
{
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(image_append_bytes, bytes, size.x, size.y);
    if (article->blocks->len > 0 && article_block(article, 0)->kind == BLOCK_TITLE)
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE,
                                       article_block(article, 0)->text);
    const Flow flow = {
        article, fonts, cairo_create(surface), box_grow((Box){{0, 0}, size}, -margin), 10, margin};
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
    for (guint k = first; k < flow->article->blocks->len; k++) {
        const Block *block = article_block(flow->article, k);
        const double own = flow_measure(flow, block);
        height += own > flow->box.max.y - flow->box.min.y - height ? 7 * flow->em : own;
        if (block->kind > BLOCK_HEADING)
            break;
    }
    return height;
}

GBytes *article_as_pdf(const Article *article, Fonts *fonts)
{
    Pages pages = pages_start(article, fonts, A4, 58);
    pages.flow.turn_page = end_page;
    for (guint k = 0; k < article->blocks->len; k++) {
        if (article_block(article, k)->kind <= BLOCK_HEADING)
            flow_make_room(&pages.flow, height_to_keep(&pages.flow, k));
        flow_block(&pages.flow, article_block(article, k));
    }
    end_page(&pages.flow);
    return pages_finish(&pages);
}

typedef struct {
    guint heading;
    guint end;
    const Scene *figure;
} Slide;

static Slide slide_at(const Article *article, guint heading)
{
    Slide slide = {heading, heading + 1, NULL};
    for (; slide.end < article->blocks->len &&
           article_block(article, slide.end)->kind != BLOCK_HEADING;
         slide.end++)
        slide.figure = slide.figure ? slide.figure : article_block(article, slide.end)->scene;
    return slide;
}

static void flow_blocks(Flow *flow, guint first, guint end)
{
    flow->y = flow->box.min.y;
    for (guint k = first; k < end; k++)
        if (!article_block(flow->article, k)->scene)
            flow_block(flow, article_block(flow->article, k));
}

/* In the largest type at which they fit between those two sides. */
static void fit_blocks(const Flow *page, double left, double right, guint first, guint end)
{
    const double least_em = 3;
    Flow flow = {page->article, page->fonts, NULL, {{left, page->y}, {right, page->box.max.y}}, 18};
    for (flow_blocks(&flow, first, end); flow.y > flow.box.max.y && flow.em > least_em;
         flow_blocks(&flow, first, end))
        flow.em -= 1;
    flow.cr = page->cr;
    flow_blocks(&flow, first, end);
}

static void paint_slide(const Flow *page, Slide slide)
{
    const int most_rows_above_text = 10;
    const double middle = 0.48 * SLIDE.x;
    Flow flow = *page;
    flow.em = 21;
    flow_block(&flow, article_block(flow.article, slide.heading));
    guint first = slide.heading + 1;
    const Table *table = first < slide.end ? article_block(flow.article, first)->table : NULL;
    const bool is_tall = table && table->n_rows > MAX(most_rows_above_text, table->n_columns);
    if (slide.figure) {
        flow_paint_figure(&flow, slide.figure,
                          (Box){{flow.box.min.x, flow.y}, {middle, flow.box.max.y}});
    } else if (is_tall) {
        fit_blocks(&flow, flow.box.min.x, middle, first, first + 1);
        first++;
    }
    fit_blocks(&flow, slide.figure || is_tall ? middle + flow.em : flow.box.min.x, flow.box.max.x,
               first, slide.end);
}

GBytes *article_as_slides(const Article *article, Fonts *fonts)
{
    Pages pages = pages_start(article, fonts, SLIDE, 32);
    for (guint k = 0; k < article->blocks->len; k++) {
        if (article_block(article, k)->kind != BLOCK_HEADING)
            continue;
        paint_slide(&pages.flow, slide_at(article, k));
        end_page(&pages.flow);
    }
    return pages_finish(&pages);
}
