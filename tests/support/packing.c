#include "tests/support/packing.h"

#include <string.h>
#include <zlib.h>

static void put(hd_text *text, size_t value, int bytes)
{
    for (int i = 0; i < bytes; i++)
        hd_text_append(text, &(char){(char)(value >> 8 * i)}, 1);
}

/* What a member's own header shares with its entry in the directory. It is not compressed. */
static void put_header(hd_text *text, const char *name, const char *content)
{
    const size_t size = strlen(content);
    put(text, 20, 2); /* the version */
    put(text, 0, 8);  /* flags, method, time and date */
    put(text, crc32(0, (const Bytef *)content, (uInt)size), 4);
    put(text, size, 4);
    put(text, size, 4);
    put(text, strlen(name), 4);
}

hd_text workbook_with(const char *data)
{
    const char *const parts[][2] = {
        {"xl/workbook.xml",
         "<workbook xmlns:r='r'><sheets><sheet name='Old' state='hidden' r:id='b'/>"
         "<sheet name='Data' r:id='a'/><sheet name='More' r:id='b'/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels",
         "<Relationships><Relationship Id='b' Type='x/worksheet' Target='/xl/more.xml'/>"
         "<Relationship Id='a' Type='x/worksheet' Target='data.xml'/>"
         "<Relationship Id='c' Type='x/sharedStrings' Target='strings.xml'/></Relationships>"},
        {"xl/strings.xml",
         "<sst><si><t>Tea</t></si><si><r><t>Mi</t></r><r><t>lk</t></r><rPh><t>no</t></rPh></si>"
         "<si><t>a_x005F_x0031_</t></si></sst>"},
        {"xl/more.xml", "<x:worksheet xmlns:x='x'><x:row><x:c t='str'><x:v>red</x:v></x:c>"
                        "<x:c t='str'><x:v>blue</x:v></x:c></x:row></x:worksheet>"},
        {"xl/data.xml", data}};
    hd_text zip = {0}, directory = {0};
    for (int i = 0; i < HD_LENGTH(parts); i++) {
        hd_text_append(&directory, "PK\1\2\24\0", 6);
        put_header(&directory, parts[i][0], parts[i][1]);
        put(&directory, 0, 6); /* no comment, disk or attributes */
        put(&directory, 0, 4);
        put(&directory, zip.size, 4);
        hd_text_print(&directory, "%s", parts[i][0]);
        hd_text_print(&zip, "PK\3\4");
        put_header(&zip, parts[i][0], parts[i][1]);
        hd_text_print(&zip, "%s%s", parts[i][0], parts[i][1]);
    }
    const size_t start = zip.size;
    hd_text_append(&zip, directory.bytes, directory.size);
    hd_text_append(&zip, "PK\5\6\0\0\0\0", 8);
    put(&zip, HD_LENGTH(parts), 2);
    put(&zip, HD_LENGTH(parts), 2);
    put(&zip, directory.size, 4);
    put(&zip, start, 4);
    put(&zip, 0, 2);
    hd_text_clear(&directory);
    return zip;
}
