using System.IO.Compression;
using System.Text.RegularExpressions;
using NPOI.HSSF.UserModel;
using NPOI.SS.UserModel;
using NPOI.SS.Util;
using NPOI.XSSF.UserModel;

namespace TaxonomyGen.Tests;

/// <summary>Workbooks that another library has written or reads.</summary>
[Collection(nameof(PackedFeed))]
public sealed class WorkbookTests(PackedFeed feed) : ToolFiles(feed)
{
    [Theory]
    [InlineData("book.xlsx")]
    [InlineData("book.xls")]
    public void Codes_keep_their_zeros_and_merged_cells_count_for_each_row(string file)
    {
        Save(file, book =>
        {
            Add(book, "Read me", ["These are the goods."], ["Ask the buyers, or the shop."]);
            var sheet = Add(book, "Goods", ["Goods of 2026"], [], ["id", "l1", "l2", "price"], [7, "Tea", "Green", 1.234], [12, null, "Black", 2], [30, "Milk", "=Oat", 0.1 + 0.2]);
            sheet.AddMergedRegion(new CellRangeAddress(0, 0, 0, 3));
            sheet.AddMergedRegion(new CellRangeAddress(3, 4, 1, 1));
            Style(sheet, column: 0, "000");
            Style(sheet, column: 3, "0.00");
        });
        var goods = Taxonomy.FromText(Run("export", file, "--to", "path").Succeeded());
        Assert.Equal(["007 Tea > Green 1.234", "012 Tea > Black 2.00", "030 Milk > =Oat 0.30"], goods.Where(node => node.IsLeaf).Select(node => FormattableString.Invariant($"{node.Key} {node.Path} {node["price"]}")));
    }

    [Theory]
    [InlineData("book.xlsx", "", "Tea(Green(Sencha),Black),Milk")]
    [InlineData("book.xls", "", "Tea(Green(Sencha),Black),Milk")]
    [InlineData("book.xlsx", "name", "Tea(Green(Sencha),Black),Milk")]
    [InlineData("book.xlsx", "id,name", "Tea(Green(Sencha),Black),Milk")]
    [InlineData("book.xlsx", "nr,Ware", "Tea(Green(Sencha),Black),Milk")]
    public void Indentation_is_an_outline(string file, string header, string shape)
    {
        (string Name, short Indent)[] rows = [("Tea", 0), ("Green", 1), ("Sencha", 2), ("Black", 1), ("Milk", 0)];
        Save(file, book =>
        {
            object[][] head = header.Length == 0 ? [] : [header.Split(',')];
            var sheet = Add(book, "Goods", [.. head, .. rows.Select((row, i) => header.Contains(',') ? [i + 1, row.Name] : new object[] { row.Name })]);
            for (var i = 0; i < rows.Length; i++)
            {
                var style = book.CreateCellStyle();
                style.Indention = rows[i].Indent;
                sheet.GetRow(head.Length + i).Cells[^1].CellStyle = style;
            }
        });
        Assert.Equal(shape, Shape(Taxonomy.FromText(Run("export", file, "--to", "adjacency").Succeeded()).Roots));

        static string Shape(IEnumerable<TaxonomyNode<long>> nodes) => string.Join(",", nodes.Select(node => node.IsLeaf ? node.Name : $"{node.Name}({Shape(node.Children)})"));
    }

    [Fact]
    public void Several_trees_need_a_choice_and_faults_name_the_sheet_and_the_cell()
    {
        Save("book.xlsx", book =>
        {
            Add(book, "Old", ["path"], ["Tea"], ["Tea > Green"]);
            Add(book, "New list", [], [null, "id", "path", "note"], [null, 1, "Tea", "two\nlines"], [null, 2, "Tea > Green"], [null, 2, "Milk"]);
        });
        Assert.Equal(new Command(2, "", "error: book.xlsx has several sheets with a tree. Choose one with --sheet: 'Old', 'New list'.\n"), Run("tree", "book.xlsx"));
        Assert.StartsWith(
            "book.xlsx(5,2): error TAX003: New list!B5: The id '2' of 'Milk' is already that of 'Green' (New list!B4).",
            Run("check", "book.xlsx", "--sheet", "new list").Errors);
        Assert.Contains("would lose what else it holds", Run("export", "book.xlsx", "--sheet", "Old", "--to", "path", "--output", "book.xlsx").Errors);
        Assert.Contains("has no sheet 'Other'", Run("check", "book.xlsx", "--sheet", "Other").Errors);
    }

    [Fact]
    public void What_is_written_is_text_but_for_numbers_and_reads_back()
    {
        Files.Write("odd.csv", "id,path,zip,price\n007,=Tea,01234,1.50\n9007199254740993,=Tea > _x0041_ \u0001é,1e5,2\n");
        Run("export", "odd.csv", "--to", "adjacency", "--output", "odd.xlsx").Succeeded();
        Assert.Equal(new Command(0, "", ""), Run("diff", "odd.csv", "odd.xlsx"));

        using var stream = File.OpenRead(Files["odd.xlsx"]);
        using var book = new XSSFWorkbook(stream);
        var row = book.GetSheetAt(0).GetRow(1);
        Assert.Equal([("007", "@"), ("=Tea", "@"), ("01234", "@")], row.Cells.Where(cell => cell.ColumnIndex is 1 or 3 or 4).Select(cell => (cell.StringCellValue, cell.CellStyle.GetDataFormatString())));
        Assert.Equal((CellType.String, 1.5), (row.GetCell(0).CellType, row.GetCell(5).NumericCellValue));
        Assert.Equal(2, Run("export", "odd.csv", "--to", "dot", "--output", "odd.xlsx").ExitCode);
        Run("export", "odd.csv", "--to", "path", "--bom", "--output", "marked.csv").Succeeded();
        Assert.Equal([0xEF, 0xBB, 0xBF, (byte)'i'], File.ReadAllBytes(Files["marked.csv"])[..4]);
    }

    [Fact]
    public void A_concordance_and_a_proposal_can_be_workbooks()
    {
        Files.Write("goods.csv", "id,path\n10,Tea\n20,Milk\n30,Juice\n");
        Run("lock", "goods.csv").Succeeded();
        Files.Write("goods.csv", "id,path\n11,Teas\n21,Dairy\n31,Juice\n");
        Save("table.xls", book => Add(book, "Changes", ["Old to new"], ["Old code", "Old title", "New code", "New title"], [10, "Tea", 11, "Teas"], [20, "Milk", 21, "Dairy"]));
        Run("lock", "goods.csv", "--map", "table.xls", "--propose", "rest.xlsx").Succeeded();
        Run("lock", "goods.csv", "--map", "table.xls", "--map", "rest.xlsx", "--id-map", "ids.csv").Succeeded();
        Assert.Equal(["10,11,Tea,Teas", "20,21,Milk,Dairy", "30,31,Juice,Juice"], File.ReadLines(Files["ids.csv"]).Skip(1));
    }

    [Fact]
    public void The_library_gives_the_command_that_makes_a_CSV()
    {
        Save("book.xlsx", book => Add(book, "Goods", ["path"], ["Tea"]));
        Assert.EndsWith($"run: taxonomy export {Files["book.xlsx"]} --to adjacency --output {Files["book.csv"]}", Assert.Single(Taxonomy.Validate(Files["book.xlsx"])).Message);
    }

    [Theory]
    [InlineData("book.xlsx")]
    [InlineData("book.xls")]
    public void A_damaged_workbook_gets_a_message(string file)
    {
        Save(file, book => Add(book, "Goods", ["path"], ["Tea"]));
        File.WriteAllBytes(Files[file], File.ReadAllBytes(Files[file])[..900]);
        AssertRefused(file, "error TAX010: The file cannot be read as a workbook");
    }

    [Fact]
    public void The_limits_hold_for_what_a_workbook_unpacks_and_expands_to()
    {
        Save("repeats.xlsx", book => Add(book, "Goods", [.. Enumerable.Repeat(new object[] { new string('x', 30_000), 1 }, 5_000)]));
        AssertRefused("repeats.xlsx", "TAX016: The file expands to more than");

        Save("corner.xlsx", book => Add(book, "Goods", ["path"]).CreateRow(1_048_575).CreateCell(16_383).SetCellValue("x"));
        AssertRefused("corner.xlsx", "TAX016: The sheet 'Goods' reaches to XFD1048576");

        using (var archive = ZipFile.Open(Files["corner.xlsx"], ZipArchiveMode.Update))
        {
            using var padding = archive.CreateEntry("xl/more.xml").Open();
            padding.Write(new byte[65 << 20]);
        }

        AssertRefused("corner.xlsx", "TAX016: The file unpacks to more than");
    }

    [Fact]
    public void An_indented_number_keeps_its_level()
    {
        Save("book.xlsx", book =>
        {
            var sheet = Add(book, "Goods", ["name"], ["Ships"], ["Tugs"], [410], ["Rafts"]);
            foreach (var (row, indent) in new (int, short)[] { (2, 1), (3, 2) })
            {
                var style = book.CreateCellStyle();
                style.Indention = indent;
                sheet.GetRow(row).Cells[0].CellStyle = style;
            }
        });
        Assert.Equal("Ships / Ships > Tugs / Ships > Tugs > 410 / Rafts", Paths("book.xlsx"));
    }

    [Fact]
    public void A_format_counts_if_it_shows_a_code_and_loses_nothing()
    {
        (string Format, double Number, string Text)[] cases =
        [
            ("000;@", 7, "007"), ("[$-409]000", 7, "007"), ("[Red]00_)", 7, "07"), ("#00", 7, "07"), ("\"K\"000", 7, "K007"),
            ("[<=99]00;00\\-00", 1234, "12-34"), ("000;;", 0, "0"), ("00;(00)", -7, "-7"), ("0 \"kg\"", 7, "7"),
            ("#,##0.00", 1200, "1200"), ("0%", 0.5, "0.5"), ("000", 7.25, "7.25"),
        ];
        Save("book.xlsx", book =>
        {
            var sheet = Add(book, "Goods", [["path", "shown"], .. cases.Select((one, i) => new object[] { $"Row {i}", one.Number })]);
            foreach (var (i, one) in cases.Index())
            {
                var style = book.CreateCellStyle();
                style.DataFormat = book.CreateDataFormat().GetFormat(one.Format);
                sheet.GetRow(i + 1).Cells[1].CellStyle = style;
            }
        });
        var goods = Taxonomy.FromText(Run("export", "book.xlsx", "--to", "json").Succeeded());
        Assert.Equal(cases.Select(one => one.Text), goods.Select(node => node.GetValue<string>("shown")));
    }

    [Theory]
    [InlineData("""<c r="C3"><f>A2</f></c>""", 1, "book.xlsx(3,3): error TAX010: Goods!C3: The cell has a formula, but")]
    [InlineData("""<c r="C3"><f>A2</f><v/></c>""", 1, "book.xlsx(3,3): error TAX010: Goods!C3: The cell has a formula, but")]
    [InlineData("""<c r="F3"><f>A2</f></c>""", 1, "book.xlsx(3,6): error TAX010: Goods!F3: The cell has a formula, but")]
    [InlineData("""<c r="C3" t="e"><f>A2:A3</f><v>#SPILL!</v></c>""", 1, "book.xlsx(3,3): warning TAX025: Goods!C3: The cell has the error '#SPILL!'")]
    [InlineData("""<c r="C3" t="str"><f>""</f><v></v></c>""", 0, null)]
    [InlineData("""<c r="C3"><f>A2</f><v>1</v></c>""", 0, null)]
    public void A_formula_needs_a_result(string cell, int exitCode, string? message)
    {
        Save("book.xlsx", book => Add(book, "Goods", ["id", "name", "parent_id"], [1, "Tea"], [2, "Green", 99]));
        ReplaceCell("C3", cell);
        var run = Run("check", "book.xlsx");
        Assert.Equal((exitCode, message ?? ""), (run.ExitCode, message is null ? run.Errors : run.Errors[..message.Length]));
    }

    [Fact]
    public void A_formula_without_a_result_in_a_map_does_not_retire_a_node()
    {
        Files.Write("goods.csv", "id,path\n10,Tea\n");
        Run("lock", "goods.csv").Succeeded();
        Files.Write("goods.csv", "id,path\n11,Teas\n");
        Save("book.xlsx", book => Add(book, "Map", ["old", "new"], [10, 99]));
        ReplaceCell("B2", """<c r="B2"><f>A2+1</f></c>""");
        Assert.Contains("error TAX010: Map!B2", Run("lock", "goods.csv", "--map", "book.xlsx").Errors);
    }

    [Fact]
    public void The_date_times_of_a_strict_workbook_are_in_ISO_form()
    {
        Save("book.xlsx", book => Add(book, "Goods", ["id", "path", "opens"], [1, "Tea", 99]));
        ReplaceCell("C2", """<c r="C2" t="d"><v>2027-05-04T08:15:00</v></c>""");
        Assert.Equal("1,Tea,2027-05-04T08:15:00", Rows("book.xlsx", "path"));
    }

    [Theory]
    [InlineData("name", "Tea 0,Green 1,Sencha 2,Black 1,Milk 0", "Tea / Tea > Green / Tea > Green > Sencha / Tea > Black / Milk")]
    [InlineData("name", "Sencha 2,Green 1,Black 1,Tea 0,Oat 1,Milk 0", "Tea / Tea > Green / Tea > Green > Sencha / Tea > Black / Milk / Milk > Oat")]
    [InlineData("path", "Tea 0,Milk 1,Tea > Green 1", "Tea / Tea > Green / Milk")]
    public void Grouped_rows_are_an_outline_unless_the_cells_state_a_tree(string header, string rowsWithLevels, string paths)
    {
        var rows = rowsWithLevels.Split(',');
        Save("book.xlsx", book =>
        {
            var sheet = Add(book, "Goods", [["id", header], .. rows.Select((row, i) => new object[] { i + 1, row[..^2] })]);
            foreach (var (i, row) in rows.Index())
            {
                Enumerable.Range(0, row[^1] - '0').ToList().ForEach(_ => sheet.GroupRow(i + 1, i + 1));
            }
        });
        Assert.Equal(paths, Paths("book.xlsx"));
    }

    [Fact]
    public void A_small_sheet_is_not_chosen_in_silence_over_a_large_one()
    {
        object[][] goods = [["id", "name"], .. Enumerable.Range(1, 500).Select(i => new object[] { i, $"Item number {i}" })];
        Save("log.xlsx", book =>
        {
            Add(book, "Goods", goods);
            Add(book, "Log", ["team", "change"], ["Buying", "Added tea"], ["Buying", "Added milk"], ["Sales", "Renamed oats"], ["Sales", "Moved rye"]);
        });
        var refusal = "error: log.xlsx has several sheets: 'Log' looks most like a tree, but 'Goods' has far more rows. Choose one with --sheet: 'Log', 'Goods'.\n";
        Assert.Equal(new Command(2, "", refusal), Run("tree", "log.xlsx"));

        Save("shop.xlsx", book =>
        {
            Add(book, "Goods", goods);
            Add(book, "Groups", ["path"], ["Tea"], ["Tea > Green"]);
        });
        var run = Run("tree", "shop.xlsx");
        Assert.Equal("Tea (1)\n└── Green\n", run.Output);
        Assert.EndsWith("To pin this sheet, set: --sheet Groups\n", run.Errors);
    }

    [Fact]
    public void A_workbook_whose_XML_is_larger_than_a_file_may_be_reads_back()
    {
        var cells = string.Concat(Enumerable.Repeat(",a", 100));
        var headers = string.Concat(Enumerable.Range(0, 100).Select(i => $",note {i}"));
        Files.Write("wide.csv", $"id,path{headers}\n" + string.Concat(Enumerable.Range(1, 16_000).Select(i => $"{i},Item {i}{cells}\n")));
        Run("export", "wide.csv", "--to", "adjacency", "--output", "wide.xlsx").Succeeded();
        using (var archive = ZipFile.OpenRead(Files["wide.xlsx"]))
        {
            Assert.InRange(archive.Entries.Sum(entry => entry.Length), 64 << 20, long.MaxValue);
        }

        Assert.Equal("wide.xlsx: 16,000 nodes, 0 errors, 0 warnings\n", Run("check", "wide.xlsx").Succeeded());
    }

    private string Paths(string file) =>
        string.Join(" / ", Taxonomy.FromText(Run("export", file, "--to", "path").Succeeded()).Select(node => node.Path));

    /// <summary>Puts XML in place of a cell of book.xlsx, for the cells that NPOI does not write.</summary>
    private void ReplaceCell(string cell, string xml)
    {
        const string Sheet = "xl/worksheets/sheet1.xml";
        using var archive = ZipFile.Open(Files["book.xlsx"], ZipArchiveMode.Update);
        string text;
        using (var reader = new StreamReader(archive.GetEntry(Sheet)!.Open()))
        {
            text = reader.ReadToEnd();
        }

        archive.GetEntry(Sheet)!.Delete();
        using var writer = new StreamWriter(archive.CreateEntry(Sheet).Open());
        writer.Write(Regex.Replace(text, $"<c r=\"{cell}\".*?</c>", xml));
    }

    private static ISheet Add(IWorkbook book, string name, params object?[][] rows)
    {
        var sheet = book.CreateSheet(name);
        foreach (var (number, cells) in rows.Index())
        {
            var row = sheet.CreateRow(number);
            foreach (var (column, value) in cells.Index().Where(cell => cell.Item is not null))
            {
                if (value is string text)
                {
                    row.CreateCell(column).SetCellValue(text);
                }
                else
                {
                    row.CreateCell(column).SetCellValue(Convert.ToDouble(value, CultureInfo.InvariantCulture));
                }
            }
        }

        return sheet;
    }

    private static void Style(ISheet sheet, int column, string format)
    {
        var style = sheet.Workbook.CreateCellStyle();
        style.DataFormat = sheet.Workbook.CreateDataFormat().GetFormat(format);
        foreach (var cell in Enumerable.Range(0, sheet.LastRowNum + 1).Select(row => sheet.GetRow(row).GetCell(column)).OfType<ICell>())
        {
            cell.CellStyle = style;
        }
    }

    private void Save(string file, Action<IWorkbook> fill)
    {
        using IWorkbook book = file.EndsWith(".xls", StringComparison.Ordinal) ? new HSSFWorkbook() : new XSSFWorkbook();
        fill(book);
        using var stream = File.Create(Files[file]);
        book.Write(stream, leaveOpen: true);
    }
}
