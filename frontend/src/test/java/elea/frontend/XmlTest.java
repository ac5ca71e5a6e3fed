package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.network.Location;
import elea.frontend.network.Query;
import elea.frontend.source.Sources;
import elea.frontend.source.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlTest {
    static final String MODEL = """
            <?xml version="1.0" encoding="utf-8"?>
            <!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'missing.dtd'>
            <nta><!-- a <remark> -->
            <declaration>// Größe&#10;clock x; <![CDATA[int[0,1<<1] n;]]> broadcast chan go;</declaration>
            <template><name> P </name><parameter/>
            <location id="id0"><name>Start</name><label kind="invariant">x &lt;= 5</label></location>
            <location id="id1" note="a > b"><committed/><label kind="comments">no name</label></location>
            <init ref="id0"/>
            <transition><source ref="id0"/><target ref="id1"/>
            <label kind="guard">x &gt;= 1 &amp;&amp; n &#x3C; 2</label>
            <label kind="synchronisation">go!</label><label kind="select"/>
            <label kind="assignment">n++ // counts</label><nail x="1" y="2"/></transition>
            </template>
            <template><name>Unused</name><declaration>not a declaration</declaration></template>
            <instantiation>Q = P();</instantiation>
            <system>system Q;</system>
            <queries><query><formula>E&lt;&gt; Q._id1
              and n == 1</formula></query><query><formula>// none</formula></query></queries>
            </nta>
            """;

    @Test
    void readsEachFormOfText() {
        ParsedModel model = Fixtures.model("m.xml", MODEL);
        assertThat(new Printer(model).edges()).containsExactly("Q: Start -> _id1 go! (x>=1 & (n<2)) n=(n+1)");
        assertThat(model.network().processes().get(0).locations())
                .extracting(Location::urgency)
                .containsExactly(Location.Urgency.NONE, Location.Urgency.COMMITTED);
        assertThat(model.embeddedQueries()).extracting(Span::text).containsExactly("E<> Q._id1\n  and n == 1");
        assertThat(model.query(model.embeddedQueries().get(0))).singleElement().isInstanceOf(Query.Possibly.class);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            n &#x3C; 2         => nn &#x3C; 2       => 10:42: `nn` is not declared, in the guard of the edge `Start -> id1` of template `P`; did you mean `n`? (declared at m.xml:4:57)
            x &lt;= 5          => x &lt;=           => 6:69: expected an expression, but found the end of the text, in the invariant of location `Start` of template `P`
            system Q           => system R          => 16:16: there is no template named `R`, in the system declarations
            kind="guard"       => kind="gaurd"      => 10:1: a `<transition>` has no label of the kind `gaurd`; did you mean `guard`?
            <committed/>       => <commited/>       => 7:33: a `<location>` cannot hold a `<commited>`; did you mean `committed`?
            <init ref="id0"/>  => <!-- -->          => 5:18: template `P` has no initial location; mark one as initial
            <target ref="id1"/> => <target ref="zz"/> => 9:32: template `P` has no location `zz`
            <source ref="id0"/> => <!-- -->         => 9:1: a `<transition>` needs exactly one `<source>`
            nta>               => html>             => 3:1: this XML file is not a UPPAAL model; the outermost element of one is `<nta>`
            """)
    void namesTheLineTheTemplateAndTheLabel(String right, String wrong, String expected) {
        assertThat(Fixtures.refusal("m.xml", MODEL.replace(right, wrong))).isEqualTo("m.xml:" + expected);
    }

    @Test
    void explainsABareComparisonSign() {
        assertThat(Fixtures.refusal("m.xml", MODEL.replace("x &lt;= 5", "x <= 5")))
                .startsWith("m.xml:6:65: this is not well-formed XML: ")
                .endsWith("; inside a label, write `&lt;` for `<` and `&amp;` for `&`");
    }

    @Test
    void opensNoDtdAndNoEntity(@TempDir Path folder) throws IOException {
        Path entity = Files.writeString(folder.resolve("entity.txt"), "system Q;");
        Path dtd = Files.writeString(folder.resolve("model.dtd"), "<!ENTITY line 'system Q;'>");
        String body = MODEL.substring(MODEL.indexOf("<nta>")).replace("system Q;", "&line;");
        for (String doctype : List.of(
                "SYSTEM '" + dtd.toUri() + "'",
                "[<!ENTITY line SYSTEM '" + entity.toUri() + "'>]",
                "[<!ENTITY line 'system Q;'>]")) {
            assertThat(Fixtures.refusal("m.xml", "<!DOCTYPE nta " + doctype + ">\n" + body))
                    .startsWith("m.xml:15:")
                    .contains("entity", "line");
        }
    }

    @Test
    void obeysTheDeclaredEncoding() {
        byte[] bytes = MODEL.replace("utf-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(Sources.decode("m.xml", bytes).text()).contains("Größe");
    }
}
