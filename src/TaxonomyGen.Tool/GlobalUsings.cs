global using System.CommandLine;
global using System.Globalization;
global using System.Text;
global using TaxonomyGen.Diagnostics;
global using TaxonomyGen.Text;
global using TaxonomyGen.Tool.Input;
global using TaxonomyGen.Tool.Output;
