package bspline.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks written by hand from the format, with no library. */
public final class Workbooks {
    private Workbooks() {}

    /** Returns an xlsx file with the columns when and y, two dates in rows 3 and 4, and a formula. */
    public static byte[] small() throws IOException {
        String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new TreeMap<>(
                Map.of(
                        "[Content_Types].xml",
                                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                                        + "styles+xml'/></Types>",
                        "xl/workbook.xml",
                                "<workbook" + main + " xmlns:r='" + relation
                                        + "'><sheets><sheet name='a' sheetId='1' r:id='r1'/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                                "<Relationships><Relationship Id='r1' Type='" + relation
                                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                        "xl/styles.xml",
                                "<styleSheet" + main
                                        + "><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                        "xl/worksheets/sheet1.xml",
                                "<worksheet" + main
                                        + "><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>when</t></is></c><c r='B1' t='inlineStr'><is><t>y</t></is></c></row>"
                                        + "<row r='3'><c r='A3' s='1'><v>45351.5</v></c><c r='B3'><f>1+0.234</f><v>1.234</v></c></row><row r='4'><c r='A4' s='1'><v>45352</v></c><c r='B4'><v>2</v></c></row></sheetData></worksheet>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
