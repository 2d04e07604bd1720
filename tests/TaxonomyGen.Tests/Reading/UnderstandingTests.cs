namespace TaxonomyGen.Tests;

/// <summary>A snapshot of every decision about a file in each layout, so that a change in detection shows.</summary>
public class UnderstandingTests
{
    private static readonly (string File, string Text, string[] Options)[] Files =
    [
        ("t.csv", "Our goods\nid;path;price\n1;Tea;1,5\n2;Tea/Green;2", []),
        ("t.csv", "path\nOats, Rye\nOats, Rye > Flakes", []),
        ("t.csv", "id,name,path\n1,Tea,1\n2,Green,1/2", []),
        ("t.csv", "name,path\nTea,\nGreen,Tea\nSencha,Tea/Green", []),
        ("t.csv", "path,name\nTea,Hot\nTea > Green,Mild", []),
        ("t.csv", "1,Tea\n2,Tea > Green", []),
        ("t.tsv", "id\tparent_id\tname\tis_hot\n1.0\t\tTea\t1\n2.0\t1.0\tGreen\t0", []),
        ("t.csv", "employee,badge,manager\nLead,b1,\nClerk,b2,b1", []),
        ("t.csv", "id,name,children\n1,Tea,2\n2,Green,", []),
        ("t.csv", "id,key,parent_id,name\n1,,,Tea\n2,2,1,Green", []),
        ("t.csv", "l1,l2,l3\nTea,NA,NA\nTea,Green,NA", []),
        ("t.csv", "id,parent,name,tier 1,tier 2\n1,,Tea,Tea,\n2,1,Green,Tea,Green", []),
        ("t.csv", "l1,l2,name\nT,,Tea\n,G,Green", []),
        ("t.csv", "code,name\n1000,Tea\n1100,Green\n1110,Sencha", ["Layout=codes"]),
        ("t.csv", "code,name\n1,Tea\n1.1,Green\n1.10,Black", ["Layout=codes"]),
        ("t.txt", "# Goods\n1 - Tea\n2 - Tea > Green", ["Taxonomy=true"]),
        ("t.txt", "Tea\n  - Green", ["Taxonomy=true"]),
        ("t.json", """[{"name":"Tea","size":1,"children":[{"name":"Green"}]}]""", []),
        ("t.json", """{"data":[{"id":"a","name":"Tea"},{"id":"b","name":"Green","parent":"a"}]}""", []),
        ("t.json", """{"nodes":[{"id":1,"label":"Tea"},{"id":2,"label":"Green"}],"edges":[{"from":1,"to":2}]}""", []),
        ("t.json", """{"topLevel":["a"],"taxonomyItems":{"a":{"name":"Tea","children":["b"]},"b":{"name":"Green"}}}""", []),
    ];

    [Fact]
    public Task Each_layout()
    {
        DiffEngine.DiffRunner.Disabled = true;
        var report = Files.Select(file =>
        {
            var read = Read.File(file.File, file.Text, file.Options);
            var keys = string.Join(",", read.Taxonomy.Select(node => node.Key));
            return $"{file.Text}\n=> {read.Understanding}\n=> {read.Shape} keys {keys} {read.Faults}".TrimEnd();
        });
        return Verify(string.Join("\n\n", report)).UseFileName("Understanding");
    }
}
