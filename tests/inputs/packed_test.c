/* Workbooks and compressed files. */
#include "tests/support/reading.h"

#include "instances/formats/archive.h"
#include "instances/formats/compression.h"
#include "tests/support/packing.h"

#include <lzma.h>
#include <zlib.h>

static const char table[] =
    "<worksheet><sheetData><row r='2'><c r='C2' t='s'><v>0</v></c><c t='s'><v>1</v></c></row>"
    "<row><c r='B3' t='s'><v>2</v></c><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c></row>"
    "<row r='9'><c "
    "r='B9'><v>1.1000000000000001</v></c><c><f>0+1</f><v>1</v></c><c><v>1</v></c></row>"
    "<row><c r='B10' t='inlineStr'><is><t>=x, &quot;y</t></is></c><c r='D10'><v>1</v></c>"
    "<c r='XFD10' s='1'/></row></sheetData></worksheet>";

static const char *saved(const char *data)
{
    hd_text zip = workbook_with(data);
    const char *path = scratch_bytes("book.xlsx", zip.bytes, zip.size);
    hd_text_clear(&zip);
    return path;
}

static void a_sheet_is_read_as_its_table(void **state)
{
    static const char wanted[] = "Tea: a_x0031_ 1.1\nMilk: 1.1 \"=x, \\\"y\"\n";
    const char *path = saved(table);
    cli_run run = run_cli("convert %s", path);
    assert_string_equal(run.out, wanted);
    assert_contains(run.err, "the sheet \"Data\" is read; --sheet");
    run = run_cli("convert %s --sheet 2", path);
    assert_string_equal(run.out, wanted);
    assert_string_equal(run.err, "");
    assert_contains(run_cli("solve paint %s --sheet more --json", path).out, "\"rb\"");
    assert_contains(run_cli("convert %s --format gmt", path).err, "pick another sheet");
    assert_contains(run_cli("convert %s --sheet Nil", path).err, "\"Old\", \"Data\", \"More\"");
    assert_contains(run_cli("convert %s --sheet 1", scratch_file("a.hg", "a b")).err, "is none");
}

static void bad_sheets_are_refused(void **state)
{
    static const char *const faults[][2] = {
        {"<w><row><c><f>1+1</f><v/></c></row></w>", "never computed"},
        {"<w><row><c t='s'><v>3</v></c></row></w>", "is missing"},
        {"<w><row r='2'/><row r='1'/></w>", "out of order"},
        {"<w><c/></w>", "out of order"},
        {"<w><row r='1000000'><c r='XFD1000000'><v>1</v></c></row></w>", "over the limit"},
        {"<!DOCTYPE w [<!ENTITY a 'b'>]><w>&a;</w>", "document type"},
        {"<w><row>", "XML is damaged"},
        {"<w/>", "is empty"}};
    for (int i = 0; i < HD_LENGTH(faults); i++) {
        const cli_run run = run_cli("convert %s", saved(faults[i][0]));
        assert_int_equal(run.status, 2);
        assert_contains(run.err, faults[i][1]);
    }
}

/* Appends one more stream. */
static void pack(hd_text *packed, const char *text, bool as_xz)
{
    uint8_t block[1024];
    size_t size = 0;
    if (as_xz) {
        assert_int_equal(lzma_easy_buffer_encode(0, LZMA_CHECK_CRC64, NULL, (const uint8_t *)text,
                                                 strlen(text), block, &size, sizeof block),
                         LZMA_OK);
    } else {
        z_stream stream = {.next_in = (Bytef *)text,
                           .avail_in = (uInt)strlen(text),
                           .next_out = block,
                           .avail_out = sizeof block};
        deflateInit2(&stream, 6, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
        assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
        size = stream.total_out;
        deflateEnd(&stream);
    }
    hd_text_append(packed, (const char *)block, size);
}

static void compressed_files_are_unpacked(void **state)
{
    for (int as_xz = 0; as_xz < 2; as_xz++) {
        hd_text packed = {0}, plain = {0};
        pack(&packed, "A 5\n", as_xz);
        pack(&packed, "A B 2\n", as_xz);
        const char *name = as_xz ? "in.hg.xz" : "in.hg.gz";
        assert_bytes_read(&(reading){name, packed.bytes, "A 5; A B 2"}, packed.size);
        assert_bytes_read(&(reading){name, packed.bytes, NULL, "cut short"}, packed.size - 5);
        const char *path = scratch_bytes(name, packed.bytes, packed.size);
        assert_string_equal(run_cli("convert %s --each-line", path).out, "A 5\nA B 2\n");
        hd_error error;
        assert_false(hd_decompress(&plain, packed.bytes, packed.size, 9, &error));
        assert_contains(error.message, "size limit");
        hd_text_clear(&packed);
        hd_text_clear(&plain);
    }
}

static void an_archive_is_limited_in_all(void **state)
{
    hd_text zip = workbook_with(table), content = {0};
    hd_archive archive;
    hd_error error;
    assert_true(hd_archive_open(&archive, zip.bytes, zip.size, sizeof table, &error));
    assert_true(hd_archive_read(&content, &archive, "xl/data.xml", &error));
    assert_false(hd_archive_read(&content, &archive, "xl/more.xml", &error));
    assert_contains(error.message, "size limit");
    hd_archive_close(&archive);
    hd_text_clear(&content);
    hd_text_clear(&zip);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_sheet_is_read_as_its_table),
                                       cmocka_unit_test(bad_sheets_are_refused),
                                       cmocka_unit_test(compressed_files_are_unpacked),
                                       cmocka_unit_test(an_archive_is_limited_in_all)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
