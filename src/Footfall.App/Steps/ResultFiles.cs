using Footfall.App.Folders;
using Footfall.App.Work;
using Footfall.Devices.Tables;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Reply = Microsoft.AspNetCore.Http.Results;

namespace Footfall.App.Steps;

/// <summary>Serves a study's pages, and its tables as they are or as Excel workbooks.</summary>
internal sealed class ResultFiles(OpenStudies studies)
{
    /// <summary>A page has its scripts inside it. The sandbox gives it an origin of its own, which the app refuses.</summary>
    private const string PagePolicy =
        "sandbox allow-scripts allow-downloads allow-modals; default-src 'none'; style-src 'unsafe-inline'; "
        + "script-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public void Map(IEndpointRouteBuilder study) => study.MapGet(
        "/files/{**name}",
        (string id, string name, bool? excel, HttpResponse response) => Serve(studies[id].Layout, name, excel, response));

    private static IResult Serve(StudyLayout layout, string name, bool? excel, HttpResponse response)
    {
        var path = layout.Chosen.Require(Path.GetFullPath(Path.Combine(layout.Folder, name)));
        var isPage = Path.GetFileName(path) == ResultNames.Page;
        if (!File.Exists(path) || !(isPage || Path.GetExtension(path) == ".csv"))
        {
            throw new BadInputException($"{name} is not among the study's tables and pages. Run the study in step 2.");
        }

        if (isPage)
        {
            response.Headers.ContentSecurityPolicy = PagePolicy;
            return Reply.Stream(Open(path), "text/html; charset=utf-8");
        }

        return excel == true
            ? Reply.Bytes(Workbook(path), WorkbookType, Path.ChangeExtension(Path.GetFileName(path), ".xlsx"))
            : Reply.Stream(Open(path), "text/csv; charset=utf-8", Path.GetFileName(path));
    }

    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);

    private static byte[] Workbook(string path)
    {
        using var memory = new MemoryStream();
        using (var table = new XlsxWriter(memory))
        {
            foreach (var row in DelimitedText.Rows(File.ReadAllText(path), ','))
            {
                table.Row(row.Cells);
            }
        }

        return memory.ToArray();
    }
}
