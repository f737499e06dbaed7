package org.telaio.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns README.md and docs/ into pages of HTML that need no network and no script. */
public final class Manual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final HtmlRenderer HTML =
      HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build();
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <link rel="stylesheet" href="%smanual.css">
      </head>
      <body>
      <main>
      %s</main>
      <nav>
      %s</nav>
      </body>
      </html>
      """;

  private record Page(String source, String title, Node content) {
    static Page read(Path project, String source) throws IOException {
      Node content =
          Parser.builder()
              .extensions(EXTENSIONS)
              .build()
              .parse(Files.readString(project.resolve(source)));
      content.accept(
          new AbstractVisitor() {
            @Override
            public void visit(Link link) {
              link.setDestination(asHtml(link.getDestination()));
            }
          });
      return new Page(
          source, HTML.render(content.getFirstChild()).replaceAll("<[^>]*>", "").strip(), content);
    }

    String top() {
      return source.contains("/") ? "../" : "";
    }

    String linkFrom(Page reader) {
      return "<a href=\"%s\"%s>%s</a>\n"
          .formatted(
              reader.top() + asHtml(source), reader == this ? " aria-current=\"page\"" : "", title);
    }
  }

  private Manual() {}

  private static String asHtml(String address) {
    return address.contains(":")
        ? address
        : address.replace("README.md", "index.md").replaceFirst("\\.md(?=#|$)", ".html");
  }

  /** Takes the project's folder, and the folder to make. */
  public static void main(String[] arguments) throws IOException {
    Path project = Path.of(arguments[0]);
    Path manual = Path.of(arguments[1]);
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> files = Files.walk(project.resolve("docs"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = project.relativize(file).toString();
        Files.createDirectories(manual.resolve(name).getParent());
        if (name.endsWith(".md")) {
          pages.add(Page.read(project, name));
        } else {
          Files.copy(file, manual.resolve(name));
        }
      }
    }
    Files.copy(
        project.resolve("releng/org.telaio.product/manual.css"), manual.resolve("manual.css"));
    // The README's tables give the order, and tell the analyses from the rest.
    String readme = Files.readString(project.resolve("README.md"));
    pages.sort(
        Comparator.comparingInt(
            page -> Math.floorMod(readme.lastIndexOf("(" + page.source), readme.length())));
    Page index = Page.read(project, "README.md");
    for (Page page : Stream.concat(pages.stream(), Stream.of(index)).toList()) {
      String contents =
          index.linkFrom(page)
              + "<h2>Manual</h2>\n"
              + links(pages.stream().filter(each -> !isAnalysis(each, readme)), page)
              + "<h2>Analyses</h2>\n"
              + links(pages.stream().filter(each -> isAnalysis(each, readme)), page);
      Files.writeString(
          manual.resolve(asHtml(page.source)),
          PAGE.formatted(page.title, page.top(), HTML.render(page.content), contents));
    }
  }

  private static boolean isAnalysis(Page page, String readme) {
    return readme.contains("`](" + page.source + ")");
  }

  private static String links(Stream<Page> pages, Page reader) {
    return pages.map(page -> page.linkFrom(reader)).collect(Collectors.joining());
  }
}
