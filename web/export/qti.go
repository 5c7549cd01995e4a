package export

import (
	"archive/zip"
	"fmt"
	"hash/fnv"
	"io"
	"strings"
	"time"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// This file writes QTI 1.2 in the dialect that Canvas exports. There, a question with several
// parts has a word in square brackets for each, and lists the texts that may replace it.

// qti returns a report's quiz as the bytes of a ZIP file. Each pool is a group, from which Canvas picks one question.
func qti(r report.Report) string {
	quiz := r.Parts[0].(report.Quiz)
	// Canvas replaces whatever it has imported under the same identifier, so each exam has its own.
	hash := fnv.New64a()
	io.WriteString(hash, quiz.Name)
	for _, pool := range quiz.Pools {
		io.WriteString(hash, pool.Name)
	}
	p := qtiPackage{language: r.Language, id: fmt.Sprintf("huffman%x", hash.Sum64())}

	groups := ""
	for i, pool := range quiz.Pools {
		id, items := fmt.Sprintf("%s_%d", p.id, i+1), ""
		for j, q := range pool.Questions {
			items += p.item(fmt.Sprintf("%s_%d", id, j+1), q)
		}
		groups += fmt.Sprintf(qtiGroup, id, figure.Escape(pool.Name), len(pool.Questions[0].Blanks), items)
	}
	// Students see the title, so it is not the quiz's name, which has the seed.
	p.add("quiz.xml", fmt.Sprintf(qtiAssessment, p.id, figure.Escape(r.Title), groups))
	list := ""
	for _, file := range p.files {
		list += `<file href="` + file.name + `"/>` + "\n"
	}
	p.add("imsmanifest.xml", fmt.Sprintf(qtiManifest, p.id, list))
	return p.zipped()
}

const (
	qtiManifest = xmlHeader + `<manifest identifier="%[1]s_manifest" xmlns="http://www.imsglobal.org/xsd/imscp_v1p1">
<organizations/>
<resources><resource identifier="%[1]s" type="imsqti_xmlv1p2" href="quiz.xml">
%[2]s</resource></resources>
</manifest>
`
	qtiAssessment = xmlHeader + `<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="%s" title="%s"><section ident="root_section">
%s</section></assessment>
</questestinterop>
`
	qtiGroup = `<section ident="%s" title="%s">
<selection_ordering><selection><selection_number>1</selection_number>
<selection_extension><points_per_item>%d</points_per_item></selection_extension></selection></selection_ordering>
%s</section>
`
	qtiItem = `<item ident="%s" title="%s">
<itemmetadata><qtimetadata>
<qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>%s</fieldentry></qtimetadatafield>
<qtimetadatafield><fieldlabel>points_possible</fieldlabel><fieldentry>%d</fieldentry></qtimetadatafield>
</qtimetadata></itemmetadata>
<presentation>%s
%s</presentation>
<resprocessing><outcomes><decvar varname="SCORE" vartype="Decimal" minvalue="0" maxvalue="100"/></outcomes>
<respcondition continue="Yes"><conditionvar><other/></conditionvar>
<displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
%s</resprocessing>
<itemfeedback ident="general_fb"><flow_mat>%s</flow_mat></itemfeedback>
</item>
`
	qtiResponse = `<response_lid ident="response_%s">%s<render_choice>
%s</render_choice></response_lid>
`
	qtiScore = `<respcondition continue="Yes"><conditionvar><varequal respident="response_%s">%d</varequal></conditionvar>
<setvar varname="SCORE" action="Add">%d</setvar></respcondition>
`
)

type qtiPackage struct {
	language lang.Language
	id       string
	files    []qtiFile
}

type qtiFile struct{ name, content string }

func (p *qtiPackage) add(name, content string) { p.files = append(p.files, qtiFile{name, content}) }

func (p *qtiPackage) item(id string, q report.Question) string {
	h := &html{language: p.language, link: func(svg string) string {
		p.add(id+".svg", svg)
		return id + ".svg"
	}}
	write(h, p.language, q.Text...)
	kind, responses, scores := "fill_in_multiple_blanks_question", "", ""
	for i, blank := range q.Blanks {
		if blank.Reply == report.OneChoice { // which is alone in its question
			kind = "multiple_dropdowns_question"
		}
		// Canvas puts the box at the first place that has this name in brackets. No label has so long a word.
		name := fmt.Sprintf("answer_to_part_number_%d_of_this_question", i+1)
		write(h, p.language, blank.Ask...)
		h.line("<p>[", name, "]</p>")
		labels := ""
		for j, answer := range blank.Answers {
			number := 1000*(i+1) + j
			labels += fmt.Sprintf(`<response_label ident="%d">%s</response_label>`+"\n", number, material("plain", answer.Text))
			if answer.Right {
				scores += fmt.Sprintf(qtiScore, name, number, 100/len(q.Blanks))
			}
		}
		responses += fmt.Sprintf(qtiResponse, name, material("plain", name), labels)
	}
	// The solved tree is left out: it would be a file of the course, which is not kept back until the quiz is over.
	feedback := &html{language: p.language}
	write(feedback, p.language, q.Working...)
	return fmt.Sprintf(qtiItem, id, figure.Escape(q.Name), kind, len(q.Blanks),
		material("html", h.String()), responses, scores, material("html", feedback.String()))
}

func material(subtype, text string) string {
	return `<material><mattext texttype="text/` + subtype + `">` + figure.Escape(text) + "</mattext></material>"
}

func (p *qtiPackage) zipped() string {
	var out strings.Builder // which takes every write, so there is no error
	archive := zip.NewWriter(&out)
	date := time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC) // the same exam is the same file
	for _, file := range p.files {
		entry, _ := archive.CreateHeader(&zip.FileHeader{Name: file.name, Method: zip.Deflate, Modified: date})
		io.WriteString(entry, file.content)
	}
	archive.Close()
	return out.String()
}
